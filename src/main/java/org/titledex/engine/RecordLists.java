package org.titledex.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.Snapshot.Place;

/** Lists and counts of the records that match: of each record, or of each group of them once. */
public interface RecordLists {
  /**
   * The first records in the standing order. The condition must match records only.
   *
   * @param afterRank only higher ranks are listed; -1 for the start
   * @param countUpTo the total, which ignores {@code afterRank}, is exact up to this and is
   *     otherwise given as this; 0 for no count
   */
  Found find(Condition condition, long afterRank, int limit, long countUpTo);

  /**
   * The first records by a {@code SORT} field and then by rank, with their exact total.
   *
   * @param condition null for every record, as in {@link #counts}
   */
  Found sorted(@Nullable Condition condition, Field by, @Nullable Place after, int limit);

  /**
   * For each field, how many of the matching records have each value: the commonest values, ties in
   * byte order.
   *
   * @param condition null for every record, which is far quicker than a condition that they all
   *     meet
   */
  Map<Field, Map<String, Long>> counts(
      @Nullable Condition condition, List<Field> facets, int limit);

  /** The same for one field. */
  default Map<String, Long> counts(Condition condition, Field facet, int limit) {
    return counts(condition, List.of(facet), limit).getOrDefault(facet, Map.of());
  }
}
