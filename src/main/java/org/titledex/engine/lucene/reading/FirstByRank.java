package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.groups.SeenGroups;
import org.titledex.engine.lucene.matching.SegmentHits;

/** Merges the segments' hits by rank, reading no more of them than the page and the count need. */
final class FirstByRank {
  private record Head(UnreadRecord match, SegmentHits rest) {}

  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(Comparator.comparingLong(head -> head.match().rank()));
  private final long countUpTo;
  private final GroupTable groups;
  private final SeenGroups met;
  private long seen;

  FirstByRank(List<SegmentHits> segments, GroupTable groups, long afterRank, long countUpTo)
      throws IOException {
    this.countUpTo = countUpTo;
    this.groups = groups;
    met = new SeenGroups(groups);
    for (SegmentHits hits : segments) {
      boolean more = hits.next();
      int start = more ? hits.segment().firstAfter(afterRank) : 0;
      while (more && hits.doc() < start) {
        // Every hit of the earlier pages must be met, if later ones of its group are to be left
        // out.
        meet(hits);
        more = (seen > countUpTo && groups.isEmpty()) ? hits.skipTo(start) : hits.next();
      }
      if (more) {
        queue(hits);
      }
    }
  }

  private void queue(SegmentHits hits) throws IOException {
    heads.add(new Head(UnreadRecord.at(hits.segment(), hits.doc()), hits));
  }

  /** Counts the present hit, and says so, if it is the first of its group. */
  private boolean meet(SegmentHits hits) {
    boolean first = met.add(groups.numberOf(hits.segment().context().ord, hits.doc()));
    seen += first ? 1 : 0;
    return first;
  }

  List<UnreadRecord> take(int limit) throws IOException {
    List<UnreadRecord> first = new ArrayList<>();
    while (first.size() < limit && !heads.isEmpty()) {
      Head head = heads.remove();
      if (meet(head.rest())) {
        first.add(head.match());
      }
      if (head.rest().next()) {
        queue(head.rest());
      }
    }
    return first;
  }

  /** How many hits there are in all, or some number above the bound. Nothing can be taken after. */
  long count() throws IOException {
    HitBlock block = null;
    for (Head head : heads) {
      meet(head.rest());
      while (seen <= countUpTo) {
        block = block == null ? new HitBlock(groups) : block;
        if (!block.fill(head.rest(), Math.min(countUpTo - seen, HitBlock.SIZE) + 1)) {
          break;
        }
        seen += met.addAll(block.groups, block.length);
      }
    }
    return seen;
  }
}
