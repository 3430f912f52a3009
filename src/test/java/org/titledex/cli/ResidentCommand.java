package org.titledex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.titledex.cli.terminal.Terminal;

/**
 * Runs a shell's {@code titledex} commands in one Java process, so that each does not start its
 * own. The shell posts the arguments, each ended by NUL, and gets back a script that prints what
 * the command printed and exits as it did. {@code serve} answers once it is listening, and runs
 * until the next {@code serve} or a post with no arguments.
 */
public final class ResidentCommand {
  private final String servePort;
  private @Nullable Thread serving;

  private ResidentCommand(String servePort) {
    this.servePort = servePort;
  }

  /** Takes the port for {@code serve}, prints its own, and ends with its standard input. */
  public static void main(String[] args) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", new ResidentCommand(args[0])::answer);
    server.start();
    System.out.println(server.getAddress().getPort());
    System.in.readAllBytes();
    System.exit(0);
  }

  /** What {@code titledex ARGUMENTS --help} prints. */
  public static String help(String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.add("--help");
    return CommandRun.of(all.toArray()).out();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String posted = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      List<String> arguments = new ArrayList<>(List.of(posted.split("\0", -1)));
      arguments.remove(arguments.size() - 1);
      byte[] script = run(arguments).getBytes(UTF_8);
      exchange.sendResponseHeaders(200, script.length);
      exchange.getResponseBody().write(script);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String run(List<String> arguments) throws InterruptedException {
    if (arguments.isEmpty()) {
      stopServing();
      return "exit 0";
    }
    Replay replay = new Replay();
    Thread command =
        new Thread(() -> replay.end(Main.run(replay.terminal(), arguments.toArray(String[]::new))));
    if (arguments.get(0).equals("serve")) {
      stopServing();
      arguments.add("--port=" + servePort);
      serving = command;
    }
    command.start();
    return replay.finished.join();
  }

  private void stopServing() throws InterruptedException {
    if (serving != null) {
      serving.interrupt();
      serving.join();
    }
  }

  /** A command's output and errors, in their order, as a shell script. */
  private static final class Replay {
    final CompletableFuture<String> finished = new CompletableFuture<>();
    private final Queue<String> script = new ConcurrentLinkedQueue<>();

    Terminal terminal() {
      OutputStream out = stream(1);
      return new Terminal(
          InputStream.nullInputStream(),
          out,
          new PrintWriter(out, true, UTF_8),
          new PrintWriter(stream(2), true, UTF_8),
          Map.of(),
          false,
          false);
    }

    void end(int status) {
      finished.complete(String.join("", script) + "exit " + status);
    }

    private OutputStream stream(int descriptor) {
      return new ByteArrayOutputStream() {
        @Override
        public synchronized void flush() {
          String text = toString(UTF_8);
          reset();
          script.add("printf %%s '%s' >&%d\n".formatted(text.replace("'", "'\\''"), descriptor));
          if (text.startsWith("Serving ")) {
            end(0);
          }
        }
      };
    }
  }
}
