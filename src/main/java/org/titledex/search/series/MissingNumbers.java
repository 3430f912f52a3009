package org.titledex.search.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Keys;
import org.titledex.index.SeriesKeys;
import org.titledex.index.SeriesKeys.KeyedVolume;
import org.titledex.index.codec.RecordCodec;
import org.titledex.numbering.Numbering;

/** Finds the whole numbers that are missing between the volumes of one page. */
final class MissingNumbers {
  private static final int MOST_RECORDS_CHECKED = 200;
  private static final int MOST_RANGES = 400;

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
  List<@Nullable String> describe(Snapshot snapshot, VolumeOrder order) {
    List<Condition> ranges = new ArrayList<>();
    for (BytesRef start : order.starts()) {
      for (MissingRange gap : gaps) {
        if (gap != null && ranges.size() < MOST_RANGES) {
          ranges.add(
              new Condition.Between(
                  SeriesKeys.NUMBER,
                  Keys.join(start, Numbering.termOf(gap.run(), gap.first())),
                  Keys.join(start, Numbering.termOf(gap.run(), gap.last() + 1))));
        }
      }
    }
    Map<Integer, TreeSet<Long>> heldByRun = new HashMap<>();
    if (!ranges.isEmpty()) {
      for (StoredRecord stored :
          snapshot.find(new Condition.Any(ranges), -1, MOST_RECORDS_CHECKED, 0).records()) {
        for (KeyedVolume volume :
            order.volumesOf(RecordCodec.decodeBrief(stored.bytes()), stored.rank())) {
          heldByRun
              .computeIfAbsent(volume.number().run(), unused -> new TreeSet<>())
              .addAll(volume.number().wholeNumbers());
        }
      }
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
