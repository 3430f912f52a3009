package org.titledex.engine.lucene.matching;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;

/** Matches two or more words next to each other, by Lucene's own query. */
final class PhraseMatcher implements ConditionMatcher {
  private final PhraseQuery query;
  private @Nullable Weight weight;

  PhraseMatcher(Condition.Phrase phrase) {
    query = new PhraseQuery(phrase.field().name(), phrase.words().toArray(String[]::new));
  }

  @Override
  public @Nullable SegmentCandidates in(SegmentView segment) throws IOException {
    Scorer first = scorer(segment);
    if (first == null) {
      return null;
    }
    Queue<Scorer> unused = new ArrayDeque<>(1);
    unused.add(first);
    return new SegmentCandidates(
        first.iterator().cost(),
        () -> timed(unused.isEmpty() ? requireNonNull(scorer(segment)) : unused.remove(), segment));
  }

  private @Nullable Scorer scorer(SegmentView segment) throws IOException {
    if (weight == null) {
      IndexSearcher searcher = new IndexSearcher(ReaderUtil.getTopLevelContext(segment.context()));
      weight = query.createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1);
    }
    return weight.scorer(segment.context());
  }

  /** Common words may meet in a great many titles and be neighbours in none. */
  private static DocIdSetIterator timed(Scorer scorer, SegmentView segment) {
    TwoPhaseIterator phases = scorer.twoPhaseIterator();
    return Iterators.filtered(phases.approximation(), doc -> phases.matches(), segment.deadline());
  }
}
