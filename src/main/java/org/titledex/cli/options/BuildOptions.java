package org.titledex.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.Settings;
import org.titledex.Titledex;
import org.titledex.cli.terminal.ProgressDisplay;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to index, for the commands that do. */
public final class BuildOptions {
  @Option(
      names = "--locales",
      paramLabel = "sv,da",
      split = ",",
      hideParamSyntax = true,
      description = "Languages whose alphabets to file by, besides the neutral order.")
  public List<String> locales = new ArrayList<>();

  @Option(names = "--replace", description = "Build afresh, and swap the new index in at the end.")
  public boolean replace;

  @Mixin public ReadOptions reading;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Shards of a new Solr collection (default: as before, else 1).")
  @Nullable Integer shards;

  @Option(
      names = "--replicas",
      paramLabel = "N",
      description = "Copies of each shard (default: as before, else 1).")
  @Nullable Integer replicas;

  public Settings settings(IndexOptions where, Terminal terminal) {
    if ((shards != null || replicas != null) && where.solr.isEmpty()) {
      throw new BadRequestException("--solr", "is needed with --shards and --replicas");
    }
    return where
        .settings(terminal)
        .layout(count("--shards", shards), count("--replicas", replicas));
  }

  private static int count(String option, @Nullable Integer given) {
    if (given != null && given < 1) {
      throw new BadRequestException(option, "must be at least 1");
    }
    return given == null ? 0 : given;
  }

  public IndexRequest request(List<Path> paths, Terminal terminal) {
    return reading.request(paths, terminal).locales(locales).replace(replace);
  }

  /** Indexes, with a progress bar, and then tells of the faults. */
  public static IndexReport run(Titledex index, IndexRequest request, Terminal terminal) {
    IndexReport report;
    try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
      report = index.index(request.progress(progress));
    }
    RunSummary.faults(report, terminal);
    return report;
  }
}
