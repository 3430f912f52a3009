package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.Methods;
import io.undertow.util.StatusCodes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A whole answer in one buffer, so that no thread waits on a slow client while it is sent. */
public final class Reply {
  /** Below one packet, compression saves no time. */
  private static final int SMALLEST_TO_COMPRESS = 1400;

  private final int status;
  private final String mediaType;
  private final byte[] body;

  public Reply(int status, String mediaType, byte[] body) {
    this.status = status;
    this.mediaType = mediaType;
    this.body = body;
  }

  public static Reply json(byte[] body) {
    return new Reply(200, "application/json", body);
  }

  void send(HttpServerExchange exchange, Outbox outbox) {
    HeaderMap asked = exchange.getRequestHeaders();
    HeaderMap headers = exchange.getResponseHeaders();
    headers.add(Headers.VARY, "Accept-Encoding");
    if (status == 200 && isRead(exchange)) {
      String tag = entityTag();
      headers.put(Headers.ETAG, "W/" + tag).put(Headers.CACHE_CONTROL, "no-cache");
      if (isHeld(asked.get(Headers.IF_NONE_MATCH), tag)) {
        outbox.send(exchange.setStatusCode(304), new byte[0]);
        return;
      }
    } else {
      headers.put(Headers.CACHE_CONTROL, "no-store");
    }
    if (status == 503) {
      headers.put(Headers.RETRY_AFTER, "2");
    }
    byte[] sent = body;
    if (isWorthCompressing() && acceptsGzip(asked.getFirst(Headers.ACCEPT_ENCODING))) {
      sent = gzip(body);
      headers.put(Headers.CONTENT_ENCODING, "gzip");
    }
    headers.put(Headers.CONTENT_TYPE, mediaType).put(Headers.CONTENT_LENGTH, sent.length);
    outbox.send(exchange.setStatusCode(status), sent);
  }

  /** The reply as it goes over the wire, for a connection that has no exchange and will close. */
  ByteBuffer asLastMessage() {
    byte[] head =
        "HTTP/1.1 %s %s\r\nContent-Type: %s\r\nContent-Length: %s\r\nConnection: close\r\n\r\n"
            .formatted(status, StatusCodes.getReason(status), mediaType, body.length)
            .getBytes(UTF_8);
    return ByteBuffer.allocate(head.length + body.length).put(head).put(body).flip();
  }

  public static boolean isRead(HttpServerExchange exchange) {
    return exchange.getRequestMethod().equals(Methods.GET)
        || exchange.getRequestMethod().equals(Methods.HEAD);
  }

  /** Two checksums that processors have instructions for, as one tag of 64 bits. */
  private String entityTag() {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(body);
    low.update(body);
    return '"' + Long.toHexString(high.getValue() << 32 | low.getValue()) + '"';
  }

  private static boolean isHeld(@Nullable List<String> held, String tag) {
    return held != null && held.stream().anyMatch(tags -> tags.equals("*") || tags.contains(tag));
  }

  private boolean isWorthCompressing() {
    return body.length >= SMALLEST_TO_COMPRESS
        && (mediaType.startsWith("text/")
            || mediaType.contains("json")
            || mediaType.contains("xml"));
  }

  private static boolean acceptsGzip(@Nullable String accepted) {
    if (accepted == null) {
      return false;
    }
    for (String coding : accepted.toLowerCase(Locale.ROOT).replace(" ", "").split(",", -1)) {
      if (coding.equals("gzip") || coding.startsWith("gzip;")) {
        return coding.equals("gzip") || coding.chars().anyMatch(c -> c >= '1' && c <= '9');
      }
    }
    return false;
  }

  private static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length / 4);
    try (OutputStream out = new QuickGzip(packed)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 4096);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
