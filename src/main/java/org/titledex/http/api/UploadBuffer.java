package org.titledex.http.api;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.titledex.http.server.Problem;

/** Takes in a posted body before the index sees any of it. */
final class UploadBuffer {
  private static final Set<String> CODINGS = Set.of("identity", "gzip", "x-gzip");

  private UploadBuffer() {}

  /**
   * The whole body as it was sent, in a file that vanishes when the stream is closed. So the
   * index's writer is never held while a client dawdles. It is unpacked as any other input is.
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
    try (InputStream body = new UploadStream(exchange.getRequestChannel(), maxBytes, time)) {
      if (body.transferTo(Channels.newOutputStream(file)) == 0) {
        throw Problem.in("body", 400, "is empty; send RDF or MARC");
      }
      return Channels.newInputStream(file.position(0));
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }
}
