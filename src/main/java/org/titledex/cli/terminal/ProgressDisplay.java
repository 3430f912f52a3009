package org.titledex.cli.terminal;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.titledex.model.Progress;

/** A bar for each stage of a run, on a screen only. It leaves no trace. */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;

  private final Terminal terminal;
  private @Nullable Stage stage;
  private @Nullable ProgressBar bar;

  public ProgressDisplay(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void advanced(Stage stage, long done, long total) {
    if (terminal.errIsScreen()) {
      show(stage, done, total);
    }
  }

  private synchronized void show(Stage next, long done, long total) {
    if (bar == null || stage != next) {
      close();
      stage = next;
      bar =
          new ProgressBarBuilder()
              .setTaskName(
                  switch (next) {
                    case READING -> "Reading";
                    case INDEXING -> "Indexing";
                    case MIGRATING -> "Migrating";
                    case HARVESTING -> "Harvesting";
                  })
              .setUnit(next == Stage.READING ? " MB" : "", next == Stage.READING ? 1 << 20 : 1)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private void draw(String line) {
    terminal.err().append('\r').append(line).flush();
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw(" ".repeat(WIDTH) + "\r");
    }
  }
}
