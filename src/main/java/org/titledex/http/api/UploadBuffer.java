package org.titledex.http.api;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.titledex.http.server.Problem;

/** Takes in a posted document before the index sees any of it. */
final class UploadBuffer {
  private static final Set<String> CODINGS = Set.of("identity", "gzip", "x-gzip");
  private static final int HEAD_BYTES = 512;

  /** A compressed file, compressed again by the client that sends it. */
  private static final int MAX_LAYERS = 2;

  private UploadBuffer() {}

  /**
   * The whole body, unpacked into a file that vanishes when the stream is closed. So the index's
   * writer is never held while a client dawdles.
   *
   * @throws IOException if the file cannot be written; the client's faults are {@link Problem}s
   */
  static InputStream of(HttpServerExchange exchange, long maxBytes, Duration time)
      throws IOException {
    String coding = exchange.getRequestHeaders().getFirst(Headers.CONTENT_ENCODING);
    if (coding != null && !CODINGS.contains(coding.toLowerCase(Locale.ROOT))) {
      throw Problem.in("Content-Encoding", 415, "must be gzip, if given");
    }
    if (exchange.getRequestContentLength() > maxBytes) {
      throw Problem.tooLarge(maxBytes);
    }
    FileChannel file =
        FileChannel.open(Files.createTempFile("titledex-", ".body"), READ, WRITE, DELETE_ON_CLOSE);
    try (InputStream body =
        unpacked(new UploadStream(exchange.getRequestChannel(), maxBytes, time))) {
      copy(body, Channels.newOutputStream(file), maxBytes);
      return Channels.newInputStream(file.position(0));
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** An archive is refused, since one unreadable file in it would leave the request half done. */
  private static InputStream unpacked(InputStream raw) {
    try {
      InputStream body = raw;
      for (int layers = 0; ; layers++) {
        body = new BufferedInputStream(body);
        body.mark(HEAD_BYTES);
        byte[] head = body.readNBytes(HEAD_BYTES);
        body.reset();
        boolean gzip = GzipCompressorInputStream.matches(head, head.length);
        boolean packed = gzip || BZip2CompressorInputStream.matches(head, head.length);
        if (ZipArchiveInputStream.matches(head, head.length)
            || TarArchiveInputStream.matches(head, head.length)
            || (packed && layers == MAX_LAYERS)) {
          throw Problem.in("body", 415, "is an archive; send each document by itself");
        }
        if (!packed) {
          return body;
        }
        body =
            gzip
                ? GzipCompressorInputStream.builder()
                    .setInputStream(body)
                    .setDecompressConcatenated(true)
                    .get()
                : new BZip2CompressorInputStream(body, true);
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  private static void copy(InputStream body, OutputStream file, long maxBytes) throws IOException {
    byte[] buffer = new byte[16 << 10];
    long size = 0;
    for (int count = next(body, buffer); count >= 0; count = next(body, buffer)) {
      size += count;
      if (size > maxBytes) {
        throw Problem.tooLarge(maxBytes);
      }
      file.write(buffer, 0, count);
    }
    if (size == 0) {
      throw Problem.in("body", 400, "is empty; send RDF");
    }
  }

  private static int next(InputStream body, byte[] buffer) {
    try {
      return body.read(buffer);
    } catch (IOException e) {
      throw damaged();
    }
  }

  private static Problem damaged() {
    return Problem.in("body", 400, "is compressed, and damaged");
  }
}
