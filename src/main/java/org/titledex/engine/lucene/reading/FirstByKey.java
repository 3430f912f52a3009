package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;

/** Picks the first hits by a sort key. Within a segment, keys are compared by their ordinals. */
final class FirstByKey {
  private final Field by;
  private final Snapshot.@Nullable Place after;
  private final int limit;
  private final List<UnreadRecord> best = new ArrayList<>();
  private long total;

  FirstByKey(Field by, Snapshot.@Nullable Place after, int limit) {
    this.by = by;
    this.after = after;
    this.limit = limit;
  }

  void add(SegmentHits hits) throws IOException {
    SegmentView segment = hits.segment();
    SortedDocValues keys = DocValues.getSorted(segment.reader(), by.name());
    long start = start(segment, keys);
    // The heap drops its least value, so places go in negated.
    LongHeap kept = new LongHeap(Math.max(1, Math.min(limit, segment.reader().maxDoc())));
    while (hits.next()) {
      total++;
      if (keys.advanceExact(hits.doc())) {
        long place = place(keys.ordValue(), hits.doc());
        if (place >= start) {
          kept.insertWithOverflow(-place);
        }
      }
    }
    while (kept.size() > 0) {
      long place = -kept.pop();
      int doc = (int) place;
      BytesRef key = BytesRef.deepCopyOf(keys.lookupOrd((int) (place >>> Integer.SIZE)));
      best.add(new UnreadRecord(segment, doc, segment.rank(doc), key));
    }
  }

  private long start(SegmentView segment, SortedDocValues keys) throws IOException {
    if (after == null) {
      return 0;
    }
    int ordinal = keys.lookupTerm(after.sortKey());
    return ordinal < 0 ? place(-ordinal - 1, 0) : place(ordinal, segment.firstAfter(after.rank()));
  }

  private static long place(int ordinal, int doc) {
    return (long) ordinal << Integer.SIZE | doc;
  }

  List<UnreadRecord> first() {
    best.sort(Comparator.comparing(UnreadRecord::sortKey).thenComparingLong(UnreadRecord::rank));
    return best.subList(0, Math.min(limit, best.size()));
  }

  long total() {
    return total;
  }
}
