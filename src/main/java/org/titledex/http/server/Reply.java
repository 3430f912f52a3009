package org.titledex.http.server;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.ETag;
import io.undertow.util.ETagUtils;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.Methods;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A whole answer in one buffer, so that no thread waits on a slow client while it is sent. */
public final class Reply {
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
    HeaderMap headers = exchange.getResponseHeaders();
    headers.add(Headers.VARY, "Accept-Encoding");
    if (status == 200 && isRead(exchange)) {
      ETag tag = entityTag();
      headers.put(Headers.ETAG, tag.toString()).put(Headers.CACHE_CONTROL, "no-cache");
      if (!ETagUtils.handleIfNoneMatch(exchange, tag, true)) {
        outbox.send(exchange.setStatusCode(304), new byte[0]);
        return;
      }
    } else {
      headers.put(Headers.CACHE_CONTROL, "no-store");
    }
    if (status == 503) {
      headers.put(Headers.RETRY_AFTER, "2");
    }
    headers.put(Headers.CONTENT_TYPE, mediaType).put(Headers.CONTENT_LENGTH, body.length);
    outbox.send(exchange.setStatusCode(status), body);
  }

  public static boolean isRead(HttpServerExchange exchange) {
    return exchange.getRequestMethod().equals(Methods.GET)
        || exchange.getRequestMethod().equals(Methods.HEAD);
  }

  /** Two checksums that processors have instructions for, as one tag of 64 bits. */
  private ETag entityTag() {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(body);
    low.update(body);
    return new ETag(true, Long.toHexString(high.getValue() << 32 | low.getValue()));
  }
}
