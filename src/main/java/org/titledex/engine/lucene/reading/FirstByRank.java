package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Merges the segments' hits by rank, reading no more of them than the page and the count need. */
final class FirstByRank {
  private record Head(UnreadRecord match, SegmentHits rest) {}

  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(Comparator.comparingLong(head -> head.match().rank()));
  private final long countUpTo;
  private long seen;

  FirstByRank(List<SegmentHits> segments, long afterRank, long countUpTo) throws IOException {
    this.countUpTo = countUpTo;
    for (SegmentHits hits : segments) {
      boolean more = hits.next();
      int start = more ? hits.segment().firstAfter(afterRank) : 0;
      while (more && hits.doc() < start) {
        more = ++seen > countUpTo ? hits.skipTo(start) : hits.next();
      }
      if (more) {
        queue(hits);
      }
    }
  }

  private void queue(SegmentHits hits) throws IOException {
    seen++;
    heads.add(new Head(UnreadRecord.at(hits.segment(), hits.doc()), hits));
  }

  List<UnreadRecord> take(int limit) throws IOException {
    List<UnreadRecord> first = new ArrayList<>();
    while (first.size() < limit && !heads.isEmpty()) {
      Head head = heads.remove();
      first.add(head.match());
      if (head.rest().next()) {
        queue(head.rest());
      }
    }
    return first;
  }

  /** How many hits there are in all, or some number above the bound. Nothing can be taken after. */
  long count() throws IOException {
    for (Head head : heads) {
      while (seen <= countUpTo && head.rest().next()) {
        seen++;
      }
    }
    return seen;
  }
}
