package org.titledex.engine.lucene.matching;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tests documents against a filter in any order. A few are looked up in the filter's lists; once
 * that has cost as much as reading the lists whole, they are read whole.
 */
public final class RandomAccessFilter {
  /** Opening a list costs about as much as reading this many documents from it. */
  private static final int OPENING_COST = 1000;

  private final SegmentView segment;
  private final SegmentCandidates allowed;
  private @Nullable DocIdSetIterator list;
  private @Nullable FixedBitSet whole;
  private int lastAsked;
  private long spent;

  public RandomAccessFilter(SegmentView segment, SegmentCandidates allowed) {
    this.segment = segment;
    this.allowed = allowed;
  }

  public boolean passes(int doc) throws IOException {
    if (whole != null) {
      return whole.get(doc);
    }
    if (list == null || doc <= lastAsked) {
      spent += OPENING_COST;
      list = allowed.open();
      if (spent > allowed.cost()) {
        whole = new FixedBitSet(segment.reader().maxDoc());
        for (SegmentHits hits = new SegmentHits(segment, list); hits.next(); ) {
          whole.set(hits.doc());
        }
        return whole.get(doc);
      }
    }
    lastAsked = doc;
    return Iterators.contains(list, doc);
  }
}
