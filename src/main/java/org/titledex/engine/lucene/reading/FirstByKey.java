package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.groups.GroupLeaders;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.groups.SeenGroups;
import org.titledex.engine.lucene.matching.SegmentHits;
import org.titledex.engine.lucene.matching.SegmentView;

/**
 * Picks the first hits by a sort key. Within a segment a hit's <em>place</em> is its key's ordinal
 * and then its document, as one number. Keys themselves are costly to read, so only the hits that
 * reach the page have theirs read.
 */
final class FirstByKey {
  /** A segment's next hit, and the places of those after it, the last first. */
  private record NextInOrder(UnreadRecord match, SortedDocValues keys, List<Long> rest) {}

  private final OpenCommit commit;
  private final Field by;
  private final Snapshot.@Nullable Place after;
  private final int limit;
  private final PriorityQueue<NextInOrder> heads =
      new PriorityQueue<>(Comparator.comparing(NextInOrder::match, UnreadRecord.BY_KEY));
  private final GroupTable groups;
  private final SeenGroups met;
  private final SeenGroups onEarlierPages;
  private final HitBlock block;
  private final int[] bandOfHit = new int[HitBlock.SIZE];
  private long total;

  FirstByKey(
      OpenCommit commit, Field by, GroupTable groups, Snapshot.@Nullable Place after, int limit) {
    this.commit = commit;
    this.by = by;
    this.groups = groups;
    this.after = after;
    this.limit = limit;
    block = new HitBlock(groups);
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

    SortedDocValues keys = DocValues.getSorted(segment.reader(), by.name());
    KeyBands bands = KeyBands.of(commit, segment, by);
    long start = start(segment, keys);
    int firstBand = bands.ofOrdinal(ordinalOf(start));
    int lastBand = Integer.MAX_VALUE;
    // The heap drops its least value, so places go in negated.
    int room = Math.max(1, Math.min(limit, segment.reader().maxDoc()));
    LongHeap kept = new LongHeap(room);
    GroupLeaders leaders = new GroupLeaders(limit);
    while (block.fill(hits)) {
      bands.fetch(block, bandOfHit);
      total += met.addAll(block.groups, block.length);
      for (int i = 0; i < block.length; i++) {
        int doc = block.docs[i];
        if (bandOfHit[i] < firstBand || bandOfHit[i] > lastBand || !keys.advanceExact(doc)) {
          continue;
        }
        long place = place(keys.ordValue(), doc);
        if (place >= start && block.groups[i] == GroupTable.ALONE) {
          kept.insertWithOverflow(-place);
          lastBand = kept.size() < room ? lastBand : bands.ofOrdinal(ordinalOf(-kept.top()));
        } else if (place >= start && !onEarlierPages.has(block.groups[i])) {
          leaders.offer(block.groups[i], place);
        }
      }
    }
    leaders.places().forEach(place -> kept.insertWithOverflow(-place));
    List<Long> places = new ArrayList<>(kept.size());
    while (kept.size() > 0) {
      places.add(-kept.pop());
    }
    queue(segment, keys, places);
  }

  private void queue(SegmentView segment, SortedDocValues keys, List<Long> places)
      throws IOException {
    if (!places.isEmpty()) {
      long place = places.remove(places.size() - 1);
      int doc = (int) place;
      BytesRef key = BytesRef.deepCopyOf(keys.lookupOrd(ordinalOf(place)));
      heads.add(
          new NextInOrder(new UnreadRecord(segment, doc, segment.rank(doc), key), keys, places));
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

  private static int ordinalOf(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  List<UnreadRecord> first() throws IOException {
    List<UnreadRecord> first = new ArrayList<>();
    SeenGroups listed = new SeenGroups(groups);
    while (first.size() < limit && !heads.isEmpty()) {
      NextInOrder head = heads.remove();
      UnreadRecord hit = head.match();
      if (listed.add(groups.numberOf(hit.segment().context().ord, hit.doc()))) {
        first.add(hit);
      }
      queue(hit.segment(), head.keys(), head.rest());
    }
    return first;
  }

  long total() {
    return total;
  }
}
