package org.titledex.http.server;

import io.undertow.Undertow;
import io.undertow.UndertowOptions;
import io.undertow.conduits.DeflatingStreamSinkConduit;
import io.undertow.server.DefaultByteBufferPool;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.handlers.HttpContinueReadHandler;
import io.undertow.server.handlers.encoding.ContentEncodingRepository;
import io.undertow.server.handlers.encoding.EncodingHandler;
import io.undertow.server.handlers.encoding.GzipEncodingProvider;
import io.undertow.util.Headers;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.Deflater;
import org.xnio.Options;

/** Undertow, with our limits on connections and its own compression. */
public final class Listener implements AutoCloseable {
  private static final int MAX_HEAD_BYTES = 64 << 10;
  private static final int HEAD_MILLIS = 10_000;
  private static final int IDLE_MILLIS = 30_000;
  private static final int STOP_MILLIS = 5_000;

  /** Enough for the longest head while it arrives, and a small reply while it leaves. */
  private static final int HEAP_PER_CONNECTION = 128 << 10;

  /** Below one packet, compression saves no time. */
  private static final int SMALLEST_TO_COMPRESS = 1400;

  /** Held, since a logger that nothing holds forgets its level. */
  private static final Logger UNDERTOW_LOG = Logger.getLogger("io.undertow");

  private final Undertow undertow;

  public Listener(String host, int port, HttpHandler handler) throws IOException {
    UNDERTOW_LOG.setLevel(Level.WARNING);
    int ioThreads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    int connections =
        (int) Math.min(10_000, Runtime.getRuntime().maxMemory() / HEAP_PER_CONNECTION);
    undertow =
        Undertow.builder()
            .addHttpListener(port, host)
            .setHandler(new HttpContinueReadHandler(compressing(handler, ioThreads)))
            .setIoThreads(ioThreads)
            .setByteBufferPool(new DefaultByteBufferPool(true, 16 << 10, 256, 4))
            // Parameters decodes the query, so that a fault in it can be named.
            .setServerOption(UndertowOptions.DECODE_URL, false)
            .setServerOption(UndertowOptions.ALLOW_UNESCAPED_CHARACTERS_IN_URL, true)
            .setServerOption(UndertowOptions.MAX_HEADER_SIZE, MAX_HEAD_BYTES)
            // Each route that reads a body has its own limit, and says so when it refuses.
            .setServerOption(UndertowOptions.MAX_ENTITY_SIZE, Long.MAX_VALUE)
            .setServerOption(UndertowOptions.REQUEST_PARSE_TIMEOUT, HEAD_MILLIS)
            .setServerOption(UndertowOptions.NO_REQUEST_TIMEOUT, IDLE_MILLIS)
            .setServerOption(UndertowOptions.SHUTDOWN_TIMEOUT, STOP_MILLIS)
            .setServerOption(UndertowOptions.RECORD_REQUEST_START_TIME, true)
            .setSocketOption(Options.CONNECTION_HIGH_WATER, connections)
            .setSocketOption(Options.CONNECTION_LOW_WATER, connections)
            .setSocketOption(Options.WRITE_TIMEOUT, IDLE_MILLIS)
            .build();
    try {
      undertow.start();
    } catch (RuntimeException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private static HttpHandler compressing(HttpHandler next, int ioThreads) {
    GzipEncodingProvider gzip =
        new GzipEncodingProvider(
            DeflatingStreamSinkConduit.simpleDeflaterPool(2 * ioThreads, Deflater.BEST_SPEED));
    return new EncodingHandler(
        next,
        new ContentEncodingRepository()
            .addEncodingHandler("gzip", gzip, 1, Listener::isWorthCompressing));
  }

  private static boolean isWorthCompressing(HttpServerExchange exchange) {
    String type = String.valueOf(exchange.getResponseHeaders().getFirst(Headers.CONTENT_TYPE));
    return exchange.getResponseContentLength() >= SMALLEST_TO_COMPRESS
        && (type.startsWith("text/") || type.contains("json") || type.contains("xml"));
  }

  public InetSocketAddress address() {
    return (InetSocketAddress) undertow.getListenerInfo().get(0).getAddress();
  }

  /** Sends the replies that are ready, and closes every connection. */
  @Override
  public void close() {
    undertow.stop();
  }
}
