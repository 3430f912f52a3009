package org.titledex.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Requests on four connections to a loopback port, as fast as they are answered, for a set time. It
 * shares the cores with the server, so it does little.
 */
record Load(double perSecond, double p99Millis) {
  private static final int CONNECTIONS = 4;

  static Load run(int port, List<String> paths, Duration time)
      throws InterruptedException, ExecutionException {
    long end = System.nanoTime() + time.toNanos();
    AtomicInteger next = new AtomicInteger();
    ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
    try {
      Callable<long[]> client =
          () -> latencies(port, () -> paths.get(next.getAndIncrement() % paths.size()), end);
      LongStream all = LongStream.empty();
      for (Future<long[]> finished : clients.invokeAll(Collections.nCopies(CONNECTIONS, client))) {
        all = LongStream.concat(all, LongStream.of(finished.get()));
      }
      long[] sorted = all.sorted().toArray();
      return new Load(
          sorted.length * 1e9 / time.toNanos(), sorted[(int) (sorted.length * 0.99)] / 1e6);
    } finally {
      clients.shutdownNow();
    }
  }

  static Load median(List<Load> rounds) {
    return new Load(
        rounds.stream().mapToDouble(Load::perSecond).sorted().toArray()[rounds.size() / 2],
        rounds.stream().mapToDouble(Load::p99Millis).sorted().toArray()[rounds.size() / 2]);
  }

  /** Whether the server gives a whole answer yet. */
  static boolean answers(int port, String path) {
    try {
      return latencies(port, () -> path, 0).length == 1;
    } catch (IOException e) {
      return false;
    }
  }

  private static long[] latencies(int port, Supplier<String> paths, long end) throws IOException {
    LongStream.Builder latencies = LongStream.builder();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(60_000);
      InputStream in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
      do {
        String path = paths.get();
        long start = System.nanoTime();
        socket
            .getOutputStream()
            .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
        readReply(in, path);
        latencies.add(System.nanoTime() - start);
      } while (end != 0 && System.nanoTime() - end < 0);
    }
    return latencies.build().toArray();
  }

  private static void readReply(InputStream in, String path) throws IOException {
    String status = line(in);
    if (!status.contains(" 200")) {
      throw new IOException(path + ": " + status);
    }
    int length = -1;
    for (String header = line(in); !header.isEmpty(); header = line(in)) {
      if (header.regionMatches(true, 0, "content-length:", 0, 15)) {
        length = Integer.parseInt(header.substring(15).strip());
      }
    }
    if (length >= 0) {
      in.skipNBytes(length);
      return;
    }
    for (int chunk = -1; chunk != 0; in.skipNBytes(chunk + 2L)) {
      chunk = Integer.parseInt(line(in), 16);
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new IOException("the connection closed");
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
