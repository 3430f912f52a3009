package org.titledex.search.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.titledex.index.SeriesKeys;
import org.titledex.numbering.Numbering;

/** Finds the whole numbers that are missing between the volumes of one page. */
final class MissingNumbers {
  /** The numbers of one run from {@code first} to {@code last}. */
  private record MissingRange(int run, long first, long last) {}

  private final List<@Nullable MissingRange> gaps = new ArrayList<>();
  private long run;
  private long reached;

  /** Goes on from a number of a run; run 0 for the top of a list. */
  MissingNumbers(long run, long reached) {
    this.run = run;
    this.reached = reached;
  }

  long run() {
    return run;
  }

  /** The number up to which the volumes so far account for the run. */
  long reached() {
    return reached;
  }

  /** Notes the next volume. */
  void add(Numbering number) {
    List<Long> held = number.wholeNumbers();
    if (held.isEmpty()) {
      gaps.add(null);
      return;
    }
    long first = number.firstWholeNumber();
    boolean sameRun = run == number.run();
    gaps.add(
        sameRun && first - 1 > reached
            ? new MissingRange(number.run(), reached + 1, first - 1)
            : null);
    reached = sameRun ? Math.max(reached, first) : first;
    run = number.run();
    for (long one : held) {
      reached = one == reached + 1 ? one : reached;
    }
  }

  /**
   * What is missing before each volume, such as "4–6, 9". A volume that is listed elsewhere may
   * hold some of those numbers too ("no. 2, 7, 12"), so the index is asked.
   */
  List<@Nullable String> describe(HeldNumbers held) {
    List<MissingRange> ranges = gaps.stream().filter(Objects::nonNull).toList();
    Map<Integer, NavigableSet<Long>> heldByRun = Map.of();
    if (!ranges.isEmpty()) {
      MissingRange first = ranges.get(0);
      MissingRange last = ranges.get(ranges.size() - 1);
      heldByRun =
          held.between(
              SeriesKeys.held(first.run(), first.first()),
              SeriesKeys.held(last.run(), last.last() + 1));
    }
    List<@Nullable String> described = new ArrayList<>();
    for (MissingRange gap : gaps) {
      described.add(
          gap == null ? null : missing(gap, heldByRun.getOrDefault(gap.run(), new TreeSet<>())));
    }
    return described;
  }

  private static @Nullable String missing(MissingRange gap, NavigableSet<Long> held) {
    List<Long> stops = new ArrayList<>(held.subSet(gap.first(), true, gap.last(), true));
    stops.add(gap.last() + 1);
    StringJoiner missing = new StringJoiner(", ");
    long first = gap.first();
    for (long stop : stops) {
      if (stop > first) {
        missing.add(stop - 1 == first ? Long.toString(first) : first + "–" + (stop - 1));
      }
      first = stop + 1;
    }
    return missing.length() == 0 ? null : missing.toString();
  }
}
