package org.titledex.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.http.api.Routes;
import org.titledex.http.server.AccessLog;
import org.titledex.http.server.Lanes;
import org.titledex.http.server.Listener;
import org.titledex.http.server.Metrics;
import org.titledex.http.server.Router;
import org.titledex.http.server.ServerOptions;
import org.titledex.http.server.SiteAddress;
import org.titledex.model.TitledexException;
import org.xnio.Xnio;

/**
 * Serves an index over HTTP. Thread-safe. Whoever starts it closes it, and then the index.
 *
 * <p>Undertow's I/O threads only parse, route and send. All work is done in {@link Lanes}, and
 * replies are sent without blocking, so that neither a slow client nor a writer holds up a reader.
 */
public final class Server implements AutoCloseable {
  private final String host;
  private final Lanes lanes;
  private final @Nullable AccessLog accessLog;
  private final Metrics metrics;
  private final Listener listener;

  private Server(Supplier<Titledex> index, ServerOptions options) throws IOException {
    host = options.host;
    lanes = Lanes.of(options);
    accessLog = options.accessLog == null ? null : new AccessLog(options.accessLog, options);
    metrics = new Metrics(index, lanes);
    Router router = new Router(new Routes(index, options, lanes, metrics), options, metrics);
    listener =
        new Listener(
            options.host, options.port, accessLog == null ? router : accessLog.around(router));
  }

  /**
   * Starts to listen. The index is asked for at each request and never on an I/O thread, so the
   * supplier may block while the index opens.
   */
  public static Server start(Supplier<Titledex> index, ServerOptions options) {
    try {
      return new Server(index, options);
    } catch (IOException e) {
      throw cannotListen(options, e);
    }
  }

  /**
   * Begins, on another thread, the slowest part of starting that needs no options. A program that
   * is about to serve can call it first.
   */
  public static void prepare() {
    new Thread(Xnio::getInstance, "titledex-prepare").start();
  }

  /** Fails as {@link #start} would if the address cannot be had, without keeping it. */
  public static void requireFreePort(ServerOptions options) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(options.host, options.port));
    } catch (IOException e) {
      throw cannotListen(options, e);
    }
  }

  /** The address to open on this machine. */
  public URI address() {
    InetSocketAddress bound = listener.address();
    String name = bound.getAddress().isAnyLocalAddress() ? "localhost" : host;
    return URI.create("http://" + SiteAddress.authority(name, bound.getPort()) + "/");
  }

  /** Refuses new requests, lets those in hand finish, and stops. */
  @Override
  public void close() {
    lanes.drain();
    listener.close();
    metrics.close();
    if (accessLog != null) {
      accessLog.close();
    }
  }

  private static TitledexException cannotListen(ServerOptions options, IOException cause) {
    return new TitledexException(
        "cannot listen on %s: %s; choose another --port or --host"
            .formatted(SiteAddress.authority(options.host, options.port), cause.getMessage()),
        cause);
  }
}
