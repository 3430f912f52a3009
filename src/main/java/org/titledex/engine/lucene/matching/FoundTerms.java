package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the documents that have any of some terms. A common term is read only as far as a search
 * needs; rare ones are cheaper to read at once.
 */
final class FoundTerms {
  private static final int SHORT = 64;

  private final SegmentView segment;
  private final TermsEnum dictionary;
  private final List<SegmentCandidates> lists = new ArrayList<>();
  private @Nullable DocIdSetBuilder rare;

  private long rareCost;
  private long steps;

  FoundTerms(SegmentView segment, TermsEnum dictionary) {
    this.segment = segment;
    this.dictionary = dictionary;
  }

  /** Adds the term on which a cursor stands. */
  void add(TermsEnum at) throws IOException {
    segment.deadline().check(steps++);
    int count = at.docFreq();
    // The bar rises with each list that is kept, which bounds the memory they take when opened.
    if (count > SHORT + 16 * lists.size()) {
      BytesRef term = BytesRef.deepCopyOf(at.term());
      TermState state = at.termState();
      lists.add(
          new SegmentCandidates(
              count,
              () -> {
                dictionary.seekExact(term, state);
                return dictionary.postings(null, PostingsEnum.NONE);
              }));
      return;
    }
    if (rare == null) {
      rare = new DocIdSetBuilder(segment.reader().maxDoc());
    }
    rare.add(segment.passingPostings(at));
    rareCost += count;
  }

  @Nullable SegmentCandidates candidates() {
    if (rare != null) {
      DocIdSet docs = rare.build();
      lists.add(new SegmentCandidates(rareCost, docs::iterator));
    }
    return Iterators.union(lists);
  }
}
