package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run read and did.
 *
 * @param committed false when the index was left as it was
 * @param records the records written
 * @param series the series statements in those records
 * @param added the records that were not there before
 * @param changed the records that were there, and now differ
 * @param removed the records that are no longer there
 * @param firstRemoved the first few of those, by id
 * @param passedOver files in folders that are neither RDF nor MARC
 * @param errors one line for each input that could not be read, and for each reason to refuse the
 *     run
 */
public record IndexReport(
    boolean committed,
    long files,
    long passedOver,
    long records,
    long titles,
    long series,
    long added,
    long changed,
    long removed,
    List<RemovedRecord> firstRemoved,
    List<WarningGroup> warnings,
    List<String> errors) {

  /** All the warnings of one kind, with the first few places. */
  public record WarningGroup(String kind, long count, List<String> places) {}

  /** A record that is gone. It has no title only if an index of an earlier format was replaced. */
  public record RemovedRecord(String id, @Nullable String title) {}

  /** The number of warnings of all kinds. */
  public long warningCount() {
    return warnings.stream().mapToLong(WarningGroup::count).sum();
  }
}
