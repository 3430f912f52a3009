package org.titledex.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.cli.ResidentCommand;

/**
 * A folder that plays a machine with the Debian package on it. Commands run in a real shell, but
 * every absolute path in them is moved under the folder, and the guides' addresses become those of
 * servers on loopback. What they print is translated back.
 */
final class TrialMachine implements AutoCloseable {
  private static final Pattern ABSOLUTE_PATH =
      Pattern.compile("(?<=^|[\\s\"'=>])/(?!dev/null)(?=\\w)");
  private static final Path STAND_INS =
      Path.of("src/test/resources/org/titledex/manual/stand-ins.sh").toAbsolutePath();

  private final Path root;
  private final Path home;
  private final Process resident;
  private final Map<String, String> addresses;
  private final Map<String, String> environment = new HashMap<>();

  /** Output and errors together, as on a screen. */
  record ShellResult(int status, String printed) {}

  TrialMachine(Path folder, URI repository) throws IOException, InterruptedException {
    root = folder.toRealPath();
    home = Files.createDirectory(root.resolve("home"));
    int port = freePort();
    addresses =
        Map.of(
            "http://127.0.0.1:8080/", "http://127.0.0.1:" + port + "/",
            "https://library.example/titles/", "http://localhost:" + port + "/titles/",
            "https://catalog.library.example/oai", repository.toString());
    resident =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                ResidentCommand.class.getName(),
                Integer.toString(port))
            .directory(home.toFile())
            .redirectError(root.resolve("resident.log").toFile())
            .start();
    environment.put("RESIDENT", "http://127.0.0.1:" + resident.inputReader(UTF_8).readLine());
    environment.put("ROOT", root.toString());
    environment.put("CHECKOUT", Path.of("").toAbsolutePath().toString());
    environment.put("UNIT", root + "/usr/share/titledex/packaging/service/titledex.service");
    environment.put("no_proxy", "*");
    install();
  }

  private void install() throws IOException, InterruptedException {
    ShellResult installed =
        run(
            """
            mkdir -p /usr/share/titledex /var/lib/titledex /etc/default /etc/cron.d
            mkdir -p /etc/titledex/config/index-config /etc/titledex/config/web
            cd "$CHECKOUT"
            cp -R analyzers index-config web testdata packaging /usr/share/titledex
            cp packaging/service/titledex.default /etc/default/titledex
            """);
    if (installed.status() != 0) {
      throw new IOException(installed.printed());
    }
  }

  /** Runs a command in the user's home folder. */
  ShellResult run(String command) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-e").directory(home.toFile()).redirectErrorStream(true);
    shell.environment().putAll(environment);
    // In a file, since Java would spoil an argument's accents under the POSIX locale.
    Path script = root.resolve("command.sh");
    Files.writeString(script, ". '" + STAND_INS + "'\n" + moved(command));
    shell.command().add(script.toString());
    Process process = shell.start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    for (Map.Entry<String, String> address : addresses.entrySet()) {
      printed = printed.replace(schemeless(address.getValue()), schemeless(address.getKey()));
    }
    return new ShellResult(process.waitFor(), printed.replace(root.toString(), ""));
  }

  /** Saves a file as an editor would, so its folder must be there. */
  void save(String name, String text) throws IOException {
    Files.writeString(home.resolve(moved(name)), moved(text));
  }

  private String moved(String text) {
    String moved = ABSOLUTE_PATH.matcher(text).replaceAll(Matcher.quoteReplacement(root + "/"));
    for (Map.Entry<String, String> address : addresses.entrySet()) {
      moved = moved.replace(address.getKey(), address.getValue());
    }
    return moved;
  }

  private static String schemeless(String address) {
    return address.replaceFirst("https?://", "");
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() throws IOException {
    resident.getOutputStream().close();
    resident.onExit().join();
  }
}
