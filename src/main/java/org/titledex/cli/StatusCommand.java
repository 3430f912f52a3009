package org.titledex.cli;

import org.titledex.Titledex;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.Status;
import picocli.CommandLine.Command;

@Command(header = "Say what an index holds, and which release this is.")
final class StatusCommand extends IndexedCommand {
  StatusCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    try (Titledex index = where.open(terminal)) {
      return show(index.status(), AnswerJson::of, this::print);
    }
  }

  private void print(Status status) {
    terminal.print("Records  " + Phrasing.number(status.records()));
    terminal.print("Titles   " + Phrasing.number(status.titles()));
    terminal.print("Locales  " + String.join(", ", status.locales()));
    terminal.print("Format   " + status.format());
    terminal.print("Version  " + status.version());
    for (Status.SourceCount source : status.sources()) {
      terminal.print(
          "Source   "
              + (source.name() == null ? "(none)" : source.name())
              + ": "
              + Phrasing.number(source.records()));
    }
  }
}
