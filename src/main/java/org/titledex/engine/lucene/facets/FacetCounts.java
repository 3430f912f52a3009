package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.LongHeap;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.groups.SharedHits;

/** Counts one facet for one search. For one thread. */
public final class FacetCounts {

  private final FacetTable table;
  private final SparseCounts bySet;

  /** The set of each of the {@link SharedHits}. */
  private final IntsRefBuilder sharedSets = new IntsRefBuilder();

  public FacetCounts(OpenCommit commit, Field facet, Deadline deadline) throws IOException {
    table = FacetTable.of(commit, facet, deadline);
    bySet = new SparseCounts(table.setCount());
  }

  /**
   * Counts the first so many of a segment's records, each alone in its group. Spoils {@code spare}.
   */
  public void add(int segment, int[] docs, int length, int[] spare) {
    table.count(segment, docs, length, bySet, spare);
  }

  /** Notes some of the {@link SharedHits}, in their order, for {@link #addByGroup}. */
  public void addShared(int segment, int[] docs, int length) {
    for (int i = 0; i < length; i++) {
      sharedSets.append(table.setOfRecord(segment, docs[i]));
    }
  }

  /** Counts each value once for each group that has it. */
  public void addByGroup(SharedHits hits) {
    IntsRefBuilder values = new IntsRefBuilder();
    for (int start = 0, end; start < hits.size(); start = end) {
      end = hits.endOfGroup(start);
      int first = sharedSets.intAt(hits.hitAt(start));
      int alike = start + 1;
      while (alike < end && sharedSets.intAt(hits.hitAt(alike)) == first) {
        alike++;
      }
      if (alike == end) {
        bySet.add(first, 1);
        continue;
      }
      values.clear();
      for (int place = start; place < end; place++) {
        table.forEachValue(sharedSets.intAt(hits.hitAt(place)), values::append);
      }
      addDistinct(values);
    }
  }

  private void addDistinct(IntsRefBuilder values) {
    Arrays.sort(values.ints(), 0, values.length());
    for (int i = 0; i < values.length(); i++) {
      if (i == 0 || values.intAt(i) != values.intAt(i - 1)) {
        bySet.add(FacetTable.setOf(values.intAt(i)), 1);
      }
    }
  }

  /** The commonest values with their counts, ties in byte order. */
  public Map<String, Long> commonest(int limit) throws IOException {
    if (limit == 0 || table.valueCount() == 0) {
      return Map.of();
    }
    int firstMixture = FacetTable.setOf(table.valueCount());
    bySet.forEach(
        firstMixture,
        table.setCount(),
        (set, count) ->
            table.forEachValue(set, value -> bySet.add(FacetTable.setOf(value), count)));
    // The heap drops its least entry: the lowest count and, of those, the last value.
    LongHeap kept = new LongHeap(Math.min(limit, table.valueCount()));
    bySet.forEach(
        FacetTable.setOf(0),
        firstMixture,
        (set, count) ->
            kept.insertWithOverflow((long) count << Integer.SIZE | (Integer.MAX_VALUE - set)));
    int[] numbers = new int[kept.size()];
    long[] counts = new long[kept.size()];
    for (int place = numbers.length - 1; place >= 0; place--) {
      long entry = kept.pop();
      numbers[place] = Integer.MAX_VALUE - (int) entry - FacetTable.setOf(0);
      counts[place] = entry >>> Integer.SIZE;
    }
    List<String> values = table.values(numbers);
    Map<String, Long> commonest = new LinkedHashMap<>();
    for (int place = 0; place < numbers.length; place++) {
      commonest.put(values.get(place), counts[place]);
    }
    return Collections.unmodifiableMap(commonest);
  }
}
