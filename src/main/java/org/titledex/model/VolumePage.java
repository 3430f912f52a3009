package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a series, in the order of its numbers.
 *
 * @param series the series that the name was taken to mean
 * @param runs what is held of each run of numbering; given when one series is listed whole, on a
 *     page that was asked for without a cursor
 */
public record VolumePage(
    long total,
    List<SeriesPage.Series> series,
    List<Volume> hits,
    @Nullable String next,
    List<NumberRun> runs) {
  /** A page that says nothing of runs. */
  public VolumePage(
      long total, List<SeriesPage.Series> series, List<Volume> hits, @Nullable String next) {
    this(total, series, hits, next, List.of());
  }

  /** How many numbers are missing in all the {@link #runs}. */
  public long missing() {
    return runs.stream().mapToLong(NumberRun::missing).sum();
  }

  /**
   * One volume.
   *
   * @param number as recorded for the series asked about
   * @param gapBefore the numbers missing between the volume before and this one, such as "4–6"
   */
  public record Volume(
      Hit hit, @Nullable String number, boolean uncertain, @Nullable String gapBefore) {}
}
