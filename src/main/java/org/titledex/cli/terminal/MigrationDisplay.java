package org.titledex.cli.terminal;

import org.titledex.model.Progress;

/** Says why a command is slow to answer: a line for a log, and on a screen a bar as well. */
public final class MigrationDisplay implements Progress {
  private final Terminal terminal;
  private final ProgressDisplay bar;
  private boolean announced;

  public MigrationDisplay(Terminal terminal) {
    this.terminal = terminal;
    bar = new ProgressDisplay(terminal);
  }

  @Override
  public synchronized void advanced(Stage stage, long done, long total) {
    if (!announced) {
      announced = true;
      terminal.tell(
          "Migrating the index to this release's format. It is safe to stop; the next command starts again.");
    }
    if (done == total) {
      bar.close();
    } else {
      bar.advanced(stage, done, total);
    }
  }
}
