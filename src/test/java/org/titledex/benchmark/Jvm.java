package org.titledex.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.titledex.benchmark.load.LoadConnection;

/** A server in a process of its own, and how long it took to give its first answer. */
record Jvm(Process process, int port, double startSeconds) implements AutoCloseable {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  static final String HEAP = "-Xmx1g";

  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Runs a command to its end, and returns the seconds that it took. */
  static double time(Object... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (launch(words(command)).waitFor() != 0) {
      throw new IOException("failed: " + words(command));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Starts a server on a free port, which takes the place of the word {@code PORT}, and waits until
   * it answers a path.
   */
  static Jvm serve(String path, Object... command) throws IOException, InterruptedException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    long start = System.nanoTime();
    Process process =
        launch(
            words(command).stream().map(word -> word.equals("PORT") ? "" + port : word).toList());
    while (true) {
      try {
        LoadConnection.fetch(port, path);
        return new Jvm(process, port, (System.nanoTime() - start) / 1e9);
      } catch (IOException e) {
        if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
          throw new IOException("did not start: " + words(command), e);
        }
        Thread.sleep(20);
      }
    }
  }

  /** A list among the arguments stands for its items. */
  private static List<String> words(Object... command) {
    return Stream.of(command)
        .<Object>flatMap(word -> word instanceof List<?> words ? words.stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }

  private static Process launch(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // What the launcher reads.
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", HEAP);
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
