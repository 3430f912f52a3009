package org.titledex.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.titledex.Titledex;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Copy an index while it is in use.",
    description = "The copy is an index as of one commit. To restore it, name it with --index.")
final class BackupCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin IndexOptions where;

  @Parameters(paramLabel = "FOLDER", description = "A new or empty folder for the copy.")
  Path folder = Path.of("");

  BackupCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // Asking for the notices would migrate the index, and a backup may be meant to precede that.
    try (Titledex index = Titledex.open(where.settings(terminal))) {
      index.backup(folder);
    }
    terminal.print("Copied the index to " + folder + ".");
    return ExitStatus.DONE;
  }
}
