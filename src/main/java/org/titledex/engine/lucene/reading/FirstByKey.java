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
import org.titledex.engine.lucene.groups.GroupLeaders;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.groups.SeenGroups;

/** Picks the first hits by a sort key. Within a segment, keys are compared by their ordinals. */
final class FirstByKey {
  private final Field by;
  private final Snapshot.@Nullable Place after;
  private final int limit;
  private final List<UnreadRecord> best = new ArrayList<>();
  private final GroupTable groups;
  private final SeenGroups met;
  private final SeenGroups onEarlierPages;
  private long total;

  FirstByKey(Field by, GroupTable groups, Snapshot.@Nullable Place after, int limit) {
    this.by = by;
    this.groups = groups;
    this.after = after;
    this.limit = limit;
    met = new SeenGroups(groups);
    onEarlierPages = new SeenGroups(groups);
  }

  /**
   * Notes the groups that earlier pages have listed. Every segment comes here before any is added.
   */
  void noteEarlier(SegmentHits hits) throws IOException {
    SortedDocValues keys = DocValues.getSorted(hits.segment().reader(), by.name());
    long start = start(hits.segment(), keys);
    while (hits.next()) {
      int group = groups.numberOf(hits.segment().context().ord, hits.doc());
      if (group != GroupTable.ALONE
          && keys.advanceExact(hits.doc())
          && place(keys.ordValue(), hits.doc()) < start) {
        onEarlierPages.add(group);
      }
    }
  }

  void add(SegmentHits hits) throws IOException {
    SegmentView segment = hits.segment();
    int ord = segment.context().ord;
    SortedDocValues keys = DocValues.getSorted(segment.reader(), by.name());
    long start = start(segment, keys);
    // The heap drops its least value, so places go in negated.
    LongHeap kept = new LongHeap(Math.max(1, Math.min(limit, segment.reader().maxDoc())));
    GroupLeaders leaders = new GroupLeaders(limit);
    while (hits.next()) {
      int group = groups.numberOf(ord, hits.doc());
      total += met.add(group) ? 1 : 0;
      long place = keys.advanceExact(hits.doc()) ? place(keys.ordValue(), hits.doc()) : -1;
      if (place >= start && group == GroupTable.ALONE) {
        kept.insertWithOverflow(-place);
      } else if (place >= start && !onEarlierPages.has(group)) {
        leaders.offer(group, place);
      }
    }
    leaders.places().forEach(place -> kept.insertWithOverflow(-place));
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
    SeenGroups listed = new SeenGroups(groups);
    return best.stream()
        .filter(hit -> listed.add(groups.numberOf(hit.segment().context().ord, hit.doc())))
        .limit(limit)
        .toList();
  }

  long total() {
    return total;
  }
}
