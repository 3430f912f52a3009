package org.titledex.cli;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that works on an index, and can answer in JSON. */
abstract class IndexedCommand implements Callable<Integer> {
  final Terminal terminal;

  @Mixin IndexOptions where;

  @Option(names = "--json", description = "Answer in JSON, as the HTTP API does.")
  boolean json;

  IndexedCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows an answer in the form that was asked for. */
  final <T> int show(T answer, Function<T, byte[]> asJson, Consumer<T> asText) {
    if (json) {
      terminal.printJson(asJson.apply(answer));
    } else {
      asText.accept(answer);
    }
    return ExitStatus.DONE;
  }
}
