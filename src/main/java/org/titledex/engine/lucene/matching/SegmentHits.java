package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.titledex.engine.Document;

/** The live documents of one segment that meet a condition, in the order of rank. */
public final class SegmentHits {
  private final SegmentView segment;
  private final DocIdSetIterator docs;
  private long steps;

  public SegmentHits(SegmentView segment, DocIdSetIterator docs) {
    this.segment = segment;
    this.docs = docs;
  }

  /** The hits of each segment that may have some. */
  public static List<SegmentHits> of(ConditionMatcher matcher, List<SegmentView> segments)
      throws IOException {
    List<SegmentHits> hits = new ArrayList<>(segments.size());
    for (SegmentView segment : segments) {
      SegmentCandidates candidates = matcher.in(segment);
      if (candidates != null) {
        hits.add(new SegmentHits(segment, candidates.open()));
      }
    }
    return hits;
  }

  /** Every record, which is the start of each segment, as other documents rank last. */
  public static List<SegmentHits> everyRecord(List<SegmentView> segments) throws IOException {
    List<SegmentHits> hits = new ArrayList<>(segments.size());
    for (SegmentView segment : segments) {
      int records = segment.reader().getDocCount(Document.GROUP.name());
      hits.add(new SegmentHits(segment, DocIdSetIterator.all(records)));
    }
    return hits;
  }

  public SegmentView segment() {
    return segment;
  }

  public int doc() {
    return docs.docID();
  }

  /** Moves to the next hit; false if there is none, after which it must not be called again. */
  public boolean next() throws IOException {
    return settle(docs.nextDoc());
  }

  /** Moves to the first hit at or after a later document. */
  public boolean skipTo(int doc) throws IOException {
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
