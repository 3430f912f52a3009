package org.titledex.cli.options;

import org.jspecify.annotations.Nullable;
import org.titledex.cli.terminal.Terminal;
import org.titledex.model.PagedRequest;
import picocli.CommandLine.Option;

/** Which page of a list to show. */
public final class PageOptions {
  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Entries to a page, up to 100 (default: 20).")
  int limit = 20;

  @Option(
      names = "--cursor",
      paramLabel = "CURSOR",
      description = "Go on from where an earlier page ended.")
  @Nullable String cursor;

  public <R extends PagedRequest<R>> R of(R request) {
    return request.limit(limit).cursor(cursor);
  }

  public static void offer(String label, @Nullable String cursor, Terminal terminal) {
    if (cursor != null) {
      terminal.tell(label + ": --cursor=" + cursor);
    }
  }
}
