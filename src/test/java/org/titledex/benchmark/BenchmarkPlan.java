package org.titledex.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a run measures with.
 *
 * @param home where the data, the indexes and the figures go
 * @param more the second size
 * @param folder the user's own RDF
 * @param cluster the port of a running {@code scripts/cluster}
 */
record BenchmarkPlan(
    Path home,
    int records,
    int more,
    @Nullable Path folder,
    Duration round,
    Path launcher,
    Path jar,
    int cluster) {
  /** Verbose records are seven times the size of brief ones, and real catalogs are mostly small. */
  private static final int MOST_VERBOSE = 30_000;

  int size(BenchmarkPart part) {
    return switch (part) {
      case LARGE_INDEX, LARGE_PACE -> more;
      case XML -> Math.min(records, MOST_VERBOSE);
      default -> records;
    };
  }

  /** Names a part's figures and index, so that those of different inputs are never mixed. */
  String name(BenchmarkPart part) {
    String input = part == BenchmarkPart.FOLDER ? "" + folder : "" + size(part);
    return part.name().toLowerCase(Locale.ROOT) + "-" + input;
  }
}
