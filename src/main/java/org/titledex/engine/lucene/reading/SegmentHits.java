package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;

/** The live documents of one segment that meet a condition, in the order of rank. */
final class SegmentHits {
  private final SegmentView segment;
  private final DocIdSetIterator docs;
  private long steps;

  SegmentHits(SegmentView segment, DocIdSetIterator docs) {
    this.segment = segment;
    this.docs = docs;
  }

  /** The hits of each segment that may have some. */
  static List<SegmentHits> of(ConditionMatcher matcher, List<SegmentView> segments)
      throws IOException {
    List<SegmentHits> hits = new ArrayList<>(segments.size());
    for (SegmentView segment : segments) {
      segment.deadline().check();
      SegmentCandidates candidates = matcher.in(segment);
      if (candidates != null) {
        hits.add(new SegmentHits(segment, candidates.open()));
      }
    }
    return hits;
  }

  SegmentView segment() {
    return segment;
  }

  int doc() {
    return docs.docID();
  }

  /** Moves to the next hit; false if there is none, after which it must not be called again. */
  boolean next() throws IOException {
    return settle(docs.nextDoc());
  }

  /** Moves to the first hit at or after a later document. */
  boolean skipTo(int doc) throws IOException {
    return settle(docs.advance(doc));
  }

  private boolean settle(int doc) throws IOException {
    for (; doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      segment.deadline().check(steps++);
      if (segment.isLive(doc)) {
        return true;
      }
    }
    return false;
  }
}
