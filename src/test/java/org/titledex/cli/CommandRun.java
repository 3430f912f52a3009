package org.titledex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.titledex.Titledex;
import org.titledex.cli.terminal.Terminal;

/** One run of the command, in this process. */
public final class CommandRun {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private byte[] input = {};
  private boolean screen;
  int status = -1;

  static CommandRun of(Object... args) {
    return new CommandRun().execute(args);
  }

  static Path shelf(Path folder) throws IOException {
    try (InputStream turtle = Titledex.class.getResourceAsStream("shelf.ttl")) {
      return Files.write(folder.resolve("shelf.ttl"), turtle.readAllBytes());
    }
  }

  CommandRun input(String input) {
    return input(input.getBytes(UTF_8));
  }

  CommandRun input(byte[] input) {
    this.input = input;
    return this;
  }

  public CommandRun onScreen() {
    screen = true;
    return this;
  }

  public Terminal terminal() {
    return new Terminal(
        new ByteArrayInputStream(input),
        out,
        new PrintWriter(out, true, UTF_8),
        new PrintWriter(err, true, UTF_8),
        Map.of(),
        screen,
        screen);
  }

  CommandRun execute(Object... args) {
    status = Main.run(terminal(), Stream.of(args).map(Object::toString).toArray(String[]::new));
    return this;
  }

  public String out() {
    return out.toString(UTF_8);
  }

  String err() {
    return err.toString(UTF_8);
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out());
  }

  void failedWith(int expected, String words) {
    assertThat(err())
        .hasLineCount(1)
        .startsWith("titledex: ")
        .contains(words)
        .doesNotContain("Exception");
    assertThat(status).isEqualTo(expected);
  }
}
