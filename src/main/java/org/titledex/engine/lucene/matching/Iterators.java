package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.DisiPriorityQueue;
import org.apache.lucene.search.DisiWrapper;
import org.apache.lucene.search.DisjunctionDISIApproximation;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;

/** Combines lists of documents, leaving costly tests until the cheap ones have passed. */
final class Iterators {
  /** Lucene's union takes scorers, and a scorer must name some weight. */
  private static final Weight UNUSED =
      new MatchAllDocsQuery().createWeight(null, ScoreMode.COMPLETE_NO_SCORES, 0);

  private Iterators() {}

  interface Test {
    boolean passes(int doc) throws IOException;
  }

  static DocIdSetIterator intersection(List<SegmentCandidates> parts) throws IOException {
    List<DocIdSetIterator> opened = new ArrayList<>(parts.size());
    long least = Long.MAX_VALUE;
    for (SegmentCandidates part : parts) {
      least = Math.min(least, part.cost());
    }
    for (SegmentCandidates part : parts) {
      opened.add(part.cost() > least ? part.follower().open() : part.open());
    }
    return ConjunctionUtils.intersectIterators(opened);
  }

  /** Null if there are no parts. */
  static @Nullable SegmentCandidates union(List<SegmentCandidates> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? null : parts.get(0);
    }
    long cost = 0;
    for (SegmentCandidates part : parts) {
      cost += part.cost();
    }
    return new SegmentCandidates(
        cost,
        () -> {
          DisiPriorityQueue lists = new DisiPriorityQueue(parts.size());
          for (SegmentCandidates part : parts) {
            lists.add(
                new DisiWrapper(
                    new ConstantScoreScorer(UNUSED, 0, ScoreMode.COMPLETE_NO_SCORES, part.open())));
          }
          return new DisjunctionDISIApproximation(lists);
        });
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
