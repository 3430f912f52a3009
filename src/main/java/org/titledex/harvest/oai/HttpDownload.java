package org.titledex.harvest.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.jspecify.annotations.Nullable;
import org.titledex.model.TitledexException;

/** One try of a GET, whose body goes to a gzipped file. It never leaves the repository's host. */
record HttpDownload(
    RepositoryAddress address, ProxySettings proxies, @Nullable String credentials) {
  private static final int CONNECT_MILLIS = 20_000;
  private static final int SILENCE_MILLIS = 300_000;
  private static final Duration LONGEST = Duration.ofHours(1);
  private static final long LARGEST = 2L << 30;
  private static final int MOST_REDIRECTS = 5;

  /** The head of a reply; {@code retryAfter} is null unless it asks for a wait. */
  record ReplyHead(int status, @Nullable Duration retryAfter) {}

  ReplyHead fetch(URI url, Path file) throws IOException {
    URI next = url;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection connection = connect(next);
      try {
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (location == null || !List.of(301, 302, 303, 307, 308).contains(status)) {
          save(
              connection,
              status < 400 ? connection.getInputStream() : connection.getErrorStream(),
              file);
          return new ReplyHead(status, retryAfter(connection));
        }
        connection.disconnect();
        next = redirected(next, location);
      } catch (IOException | RuntimeException e) {
        connection.disconnect();
        throw e;
      }
    }
    throw new TitledexException(address + " redirects more than " + MOST_REDIRECTS + " times");
  }

  private HttpURLConnection connect(URI url) throws IOException {
    HttpURLConnection connection = proxies.open(url);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(SILENCE_MILLIS);
    connection.setRequestProperty("User-Agent", "Titledex");
    connection.setRequestProperty("Accept", "text/xml, application/xml, */*;q=0.1");
    connection.setRequestProperty("Accept-Encoding", "gzip");
    if (credentials != null) {
      connection.setRequestProperty(
          "Authorization",
          "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
    }
    return connection;
  }

  private URI redirected(URI from, String location) {
    URI to;
    try {
      to = from.resolve(location.strip().replace(" ", "%20"));
    } catch (IllegalArgumentException e) {
      throw new TitledexException(address + " redirects to something that is no URL", e);
    }
    if (!address.covers(to)) {
      throw new TitledexException(
          "%s redirects to %s, and a harvest contacts only the host that it was given; if you trust that address, give it instead"
              .formatted(address, to.toASCIIString().replaceFirst("[?#].*", "")));
    }
    return to;
  }

  private void save(HttpURLConnection connection, @Nullable InputStream body, Path file)
      throws IOException {
    GzipParameters quickly = new GzipParameters();
    quickly.setCompressionLevel(Deflater.BEST_SPEED);
    boolean packed =
        body != null && String.valueOf(connection.getContentEncoding()).endsWith("gzip");
    long start = System.nanoTime();
    try (InputStream raw = body == null ? InputStream.nullInputStream() : body;
        InputStream in = packed ? new GZIPInputStream(raw) : raw;
        OutputStream out = new GzipCompressorOutputStream(Files.newOutputStream(file), quickly)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        size += read;
        if (size > LARGEST) {
          throw new TitledexException(address + " sent a reply of more than 2 GB");
        } else if (System.nanoTime() - start > LONGEST.toNanos()) {
          throw new SocketTimeoutException();
        }
        out.write(buffer, 0, read);
      }
    }
  }

  /** It is given in seconds, or as a moment by the server's clock. */
  private static @Nullable Duration retryAfter(HttpURLConnection connection) {
    String text = Objects.toString(connection.getHeaderField("Retry-After"), "").strip();
    if (text.matches("\\d{1,12}")) {
      return Duration.ofSeconds(Long.parseLong(text));
    }
    long then = connection.getHeaderFieldDate("Retry-After", -1);
    long now = connection.getHeaderFieldDate("Date", Instant.now().toEpochMilli());
    return then < 0 ? null : Duration.ofMillis(Math.max(0, then - now));
  }
}
