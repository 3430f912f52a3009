package org.titledex.cli.options;

import org.jspecify.annotations.Nullable;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexRequest;
import picocli.CommandLine.Option;

/** Whose records a run holds, and how much it may remove. */
public final class SourceOptions {
  @Option(names = "--source", paramLabel = "NAME", description = "Whose records these are.")
  public @Nullable String source;

  @Option(
      names = "--max-loss",
      paramLabel = "PERCENT",
      description =
          "Refuse a run that would remove more of the source's records (default: 10 for a full export, else no limit).")
  @Nullable String maxLoss;

  @Option(
      names = "--dry-run",
      description = "Report what would be added, changed and removed, and change nothing.")
  public boolean dryRun;

  /** Sets these options on a request. */
  public IndexRequest applyTo(IndexRequest request) {
    if (maxLoss != null) {
      String number = maxLoss.replaceFirst("%$", "").replace(',', '.');
      if (!number.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(number) > 100) {
        throw new BadRequestException("--max-loss", "must be from 0 to 100");
      }
      request.maxLoss(Double.parseDouble(number));
    }
    if (source != null && source.isBlank()) {
      throw new BadRequestException("--source", "is empty");
    }
    return request.source(source).dryRun(dryRun);
  }
}
