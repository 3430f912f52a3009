package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.titledex.engine.lucene.folder.LuceneLayout;

/** The live documents of one segment that meet a condition, in the order of rank. */
public final class SegmentHits {
  private final SegmentView segment;
  private final DocIdSetIterator docs;
  private int doc = -1;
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
      int records = LuceneLayout.records(segment.reader());
      hits.add(new SegmentHits(segment, DocIdSetIterator.all(records)));
    }
    return hits;
  }

  public SegmentView segment() {
    return segment;
  }

  public int doc() {
    return doc;
  }

  /** Moves to the next hit; false if there is none, after which it must not be called again. */
  public boolean next() throws IOException {
    return settle(docs.nextDoc());
  }

  /** Puts up to so many further hits in an array, and tells how many: 0 from the end on. */
  public int next(int[] into, int most) throws IOException {
    int length = 0;
    int last = doc;
    while (length == 0 && last != DocIdSetIterator.NO_MORE_DOCS) {
      segment.deadline().check();
      while (length < most && (last = docs.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS) {
        into[length++] = last;
      }
      length = segment.keepLive(into, length);
    }
    doc = last;
    return length;
  }

  /** Moves to the first hit at or after a later document. */
  public boolean skipTo(int target) throws IOException {
    return settle(docs.advance(target));
  }

  private boolean settle(int first) throws IOException {
    for (doc = first; doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      segment.deadline().check(steps++);
      if (segment.isLive(doc)) {
        return true;
      }
    }
    return false;
  }
}
