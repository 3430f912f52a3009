package org.titledex.http.server;

import io.undertow.server.HttpServerExchange;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.xnio.IoUtils;

/**
 * Bounds the memory in large replies that clients have not yet taken. Past the bound the client
 * that has waited longest is cut off, so that those who read promptly are never refused.
 */
final class Outbox {
  /** The limit on connections bounds the smaller ones. */
  private static final int SMALLEST_COUNTED = 32 << 10;

  private final long maxBytes;
  private final Map<HttpServerExchange, Integer> unsent = new LinkedHashMap<>();
  private long bytes;

  Outbox(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /**
   * Sends from the connection's I/O thread. When another thread ends an exchange, Undertow's I/O
   * thread spins until it has done so, which on a busy processor takes a whole time slice.
   */
  void send(HttpServerExchange exchange, byte[] body) {
    if (!exchange.isInIoThread()) {
      exchange.dispatch(exchange.getIoThread(), unused -> send(exchange, body));
      return;
    }
    if (body.length >= SMALLEST_COUNTED && !exchange.isComplete()) {
      BodyLimits.whenDone(exchange, () -> forget(exchange));
      makeRoom(exchange, body.length);
    }
    exchange.getResponseSender().send(ByteBuffer.wrap(body));
  }

  private synchronized void makeRoom(HttpServerExchange exchange, int size) {
    while (bytes + size > maxBytes && !unsent.isEmpty()) {
      HttpServerExchange slowest = unsent.keySet().iterator().next();
      forget(slowest);
      slowest.getIoThread().execute(() -> IoUtils.safeClose(slowest.getConnection()));
    }
    unsent.put(exchange, size);
    bytes += size;
  }

  private synchronized void forget(HttpServerExchange exchange) {
    Integer size = unsent.remove(exchange);
    bytes -= size == null ? 0 : size;
  }
}
