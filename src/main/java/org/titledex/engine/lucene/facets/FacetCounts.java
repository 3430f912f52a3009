package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.LongHeap;
import org.apache.lucene.util.LongValues;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.groups.SharedHits;

/** Counts one facet for one search. Hits are added a segment at a time. For one thread. */
public final class FacetCounts {
  private final FacetTable table;
  private final SparseCounts byValue;
  private SparseCounts bySet = new SparseCounts(0);
  private int segment = -1;

  public FacetCounts(OpenCommit commit, Field facet) throws IOException {
    table = FacetTable.of(commit, facet);
    byValue = new SparseCounts(table.size());
  }

  /**
   * Counts the first {@code length} of these records of a segment, using {@code spare} for room.
   */
  public void add(int segment, int[] docs, int length, int[] spare) {
    ValueSets sets = table.sets().get(segment);
    if (segment != this.segment) {
      endSegment();
      this.segment = segment;
      bySet = new SparseCounts(sets.size());
    }
    sets.fetch(docs, length, spare);
    bySet.addEach(spare, length);
  }

  /** Counts each value once for each group that has it. */
  public void addByGroup(SharedHits hits) {
    IntsRefBuilder values = new IntsRefBuilder();
    int[] one = new int[1];
    for (int hit = 0; hit < hits.size(); hit++) {
      ValueSets sets = table.sets().get(hits.segment(hit));
      LongValues numbers = table.ordinals().getGlobalOrds(hits.segment(hit));
      one[0] = hits.doc(hit);
      sets.fetch(one, 1, one);
      sets.forEachValue(one[0], ordinal -> values.append((int) numbers.get(ordinal)));
      if (hit + 1 == hits.size() || hits.group(hit + 1) != hits.group(hit)) {
        Arrays.sort(values.ints(), 0, values.length());
        for (int i = 0; i < values.length(); i++) {
          if (i == 0 || values.intAt(i) != values.intAt(i - 1)) {
            byValue.add(values.intAt(i), 1);
          }
        }
        values.clear();
      }
    }
  }

  private void endSegment() {
    if (segment >= 0) {
      ValueSets sets = table.sets().get(segment);
      LongValues numbers = table.ordinals().getGlobalOrds(segment);
      bySet.forEach(
          (set, count) ->
              sets.forEachValue(set, ordinal -> byValue.add((int) numbers.get(ordinal), count)));
      segment = -1;
    }
  }

  /** The commonest values with their counts, ties in byte order. */
  public Map<String, Long> commonest(int limit) throws IOException {
    endSegment();
    if (limit == 0 || table.size() == 0) {
      return Map.of();
    }
    // The heap drops its least entry: the lowest count and, of those, the last value.
    LongHeap kept = new LongHeap(Math.min(limit, table.size()));
    byValue.forEach(
        (number, count) ->
            kept.insertWithOverflow((long) count << Integer.SIZE | (Integer.MAX_VALUE - number)));
    int[] numbers = new int[kept.size()];
    long[] counts = new long[kept.size()];
    for (int place = numbers.length - 1; place >= 0; place--) {
      long entry = kept.pop();
      numbers[place] = Integer.MAX_VALUE - (int) entry;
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
