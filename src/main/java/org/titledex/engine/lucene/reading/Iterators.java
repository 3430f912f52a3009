package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.titledex.engine.Deadline;

/** Combines lists of documents, leaving costly tests until the cheap ones have passed. */
final class Iterators {
  private Iterators() {}

  interface Test {
    boolean passes(int doc) throws IOException;
  }

  static DocIdSetIterator intersection(List<SegmentCandidates> parts) throws IOException {
    List<DocIdSetIterator> opened = new ArrayList<>(parts.size());
    for (SegmentCandidates part : parts) {
      opened.add(part.open());
    }
    return ConjunctionUtils.intersectIterators(opened);
  }

  static DocIdSetIterator difference(
      DocIdSetIterator kept, DocIdSetIterator dropped, Deadline deadline) {
    return filtered(kept, doc -> !contains(dropped, doc), deadline);
  }

  /** Whether a list has a document; it must not have been asked about a later one. */
  static boolean contains(DocIdSetIterator docs, int doc) throws IOException {
    TwoPhaseIterator phases = TwoPhaseIterator.unwrap(docs);
    DocIdSetIterator rough = phases == null ? docs : phases.approximation();
    return (rough.docID() < doc ? rough.advance(doc) : rough.docID()) == doc
        && (phases == null || phases.matches());
  }

  static DocIdSetIterator filtered(DocIdSetIterator docs, Test test, Deadline deadline) {
    return TwoPhaseIterator.asDocIdSetIterator(
        new TwoPhaseIterator(docs) {
          private long steps;

          @Override
          public boolean matches() throws IOException {
            deadline.check(steps++);
            return test.passes(approximation.docID());
          }

          @Override
          public float matchCost() {
            return 10;
          }
        });
  }
}
