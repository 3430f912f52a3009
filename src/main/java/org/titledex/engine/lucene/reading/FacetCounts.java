package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;

/** Counts a facet's values in each segment, then adds the counts up value by value. */
final class FacetCounts {
  private record Total(BytesRef value, long count) {}

  private static final Comparator<Total> COMMONEST =
      Comparator.comparingLong(Total::count).reversed().thenComparing(Total::value);

  private FacetCounts() {}

  static Map<String, Long> commonest(
      List<SegmentHits> segments, Field facet, int limit, Deadline deadline) throws IOException {
    PriorityQueue<SegmentCounts> tallies =
        new PriorityQueue<>(Comparator.comparing(tally -> tally.value));
    for (SegmentHits hits : segments) {
      new SegmentCounts(hits, facet).queueNext(tallies);
    }
    PriorityQueue<Total> kept = new PriorityQueue<>(COMMONEST.reversed());
    for (long step = 0; !tallies.isEmpty(); step++) {
      deadline.check(step);
      BytesRef value = BytesRef.deepCopyOf(tallies.element().value);
      long count = 0;
      while (!tallies.isEmpty() && tallies.element().value.bytesEquals(value)) {
        SegmentCounts tally = tallies.remove();
        count += tally.counts[tally.ordinal];
        tally.queueNext(tallies);
      }
      kept.add(new Total(value, count));
      if (kept.size() > limit) {
        kept.remove();
      }
    }
    Map<String, Long> commonest = new LinkedHashMap<>();
    kept.stream()
        .sorted(COMMONEST)
        .forEachOrdered(total -> commonest.put(total.value().utf8ToString(), total.count()));
    return commonest;
  }

  /** One segment's counts, read in the order of their values. */
  private static final class SegmentCounts {
    private final SortedSetDocValues column;
    private final int[] counts;
    private int ordinal = -1;
    private BytesRef value = new BytesRef();

    SegmentCounts(SegmentHits hits, Field facet) throws IOException {
      column = DocValues.getSortedSet(hits.segment().reader(), LuceneLayout.column(facet));
      counts = new int[(int) column.getValueCount()];
      while (hits.next()) {
        if (column.advanceExact(hits.doc())) {
          for (int left = column.docValueCount(); left > 0; left--) {
            counts[(int) column.nextOrd()]++;
          }
        }
      }
    }

    void queueNext(PriorityQueue<SegmentCounts> tallies) throws IOException {
      while (++ordinal < counts.length) {
        if (counts[ordinal] > 0) {
          value = column.lookupOrd(ordinal);
          tallies.add(this);
          return;
        }
      }
    }
  }
}
