package org.titledex.http.server;

import io.undertow.UndertowOptions;
import io.undertow.server.DefaultByteBufferPool;
import io.undertow.server.HttpHandler;
import io.undertow.server.handlers.HttpContinueReadHandler;
import io.undertow.server.protocol.http.HttpOpenListener;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import org.xnio.ChannelListeners;
import org.xnio.IoUtils;
import org.xnio.OptionMap;
import org.xnio.Options;
import org.xnio.StreamConnection;
import org.xnio.Xnio;
import org.xnio.XnioWorker;
import org.xnio.channels.AcceptingChannel;

/**
 * The socket and Undertow's parser, put together by hand so that {@link BadHeads} can go between.
 */
public final class Listener implements AutoCloseable {
  static final int MAX_HEAD_BYTES = 64 << 10;

  private static final int HEAD_MILLIS = 10_000;
  private static final int IDLE_MILLIS = 30_000;

  /** Enough for the longest head while it arrives, and a small reply while it leaves. */
  private static final int HEAP_PER_CONNECTION = 128 << 10;

  private static final OptionMap HTTP =
      OptionMap.builder()
          // Parameters decodes the query, so that a fault in it can be named.
          .set(UndertowOptions.DECODE_URL, false)
          .set(UndertowOptions.ALLOW_UNESCAPED_CHARACTERS_IN_URL, true)
          .set(UndertowOptions.MAX_HEADER_SIZE, MAX_HEAD_BYTES)
          // Each route that reads a body has its own limit, and says so when it refuses.
          .set(UndertowOptions.MAX_ENTITY_SIZE, Long.MAX_VALUE)
          .set(UndertowOptions.REQUEST_PARSE_TIMEOUT, HEAD_MILLIS)
          .set(UndertowOptions.NO_REQUEST_TIMEOUT, IDLE_MILLIS)
          .getMap();

  private final XnioWorker worker;
  private final AcceptingChannel<StreamConnection> socket;

  public Listener(InetSocketAddress address, HttpHandler handler) throws IOException {
    HttpOpenListener http =
        new HttpOpenListener(new DefaultByteBufferPool(true, 16 << 10, 256, 4), HTTP);
    http.setRootHandler(new HttpContinueReadHandler(handler));
    int ioThreads = Math.max(1, Runtime.getRuntime().availableProcessors() / 4);
    worker =
        Xnio.getInstance().createWorker(OptionMap.create(Options.WORKER_IO_THREADS, ioThreads));
    try {
      socket =
          worker.createStreamConnectionServer(
              address,
              ChannelListeners.openListenerAdapter(
                  connection -> http.handleEvent(BadHeads.explained(connection))),
              socketOptions());
    } catch (IOException e) {
      worker.shutdown();
      throw e;
    }
    socket.resumeAccepts();
  }

  private static OptionMap socketOptions() {
    int connections =
        (int) Math.min(10_000, Runtime.getRuntime().maxMemory() / HEAP_PER_CONNECTION);
    return OptionMap.builder()
        .set(Options.TCP_NODELAY, true)
        .set(Options.REUSE_ADDRESSES, true)
        .set(Options.BACKLOG, 1024)
        .set(Options.CONNECTION_HIGH_WATER, connections)
        .set(Options.CONNECTION_LOW_WATER, connections)
        .set(Options.WRITE_TIMEOUT, IDLE_MILLIS)
        .getMap();
  }

  public InetSocketAddress address() {
    return socket.getLocalAddress(InetSocketAddress.class);
  }

  /** Sends the replies that are ready, and closes every connection. */
  @Override
  public void close() {
    IoUtils.safeClose(socket);
    worker.shutdown();
    try {
      worker.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
