package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;

/** Matches two or more words next to each other. */
final class PhraseMatcher implements ConditionMatcher {
  private final Field field;
  private final List<BytesRef> words;

  PhraseMatcher(Condition.Phrase phrase) {
    field = phrase.field();
    words = phrase.words().stream().map(BytesRef::new).toList();
  }

  @Override
  public @Nullable SegmentCandidates in(SegmentView segment) throws IOException {
    TermsEnum dictionary = segment.dictionary(field);
    if (dictionary == null) {
      return null;
    }
    List<TermState> states = new ArrayList<>(words.size());
    long cost = Long.MAX_VALUE;
    for (BytesRef word : words) {
      if (!dictionary.seekExact(word)) {
        return null;
      }
      states.add(dictionary.termState());
      cost = Math.min(cost, dictionary.docFreq());
    }
    return new SegmentCandidates(cost, () -> open(dictionary, states, segment.deadline()));
  }

  private DocIdSetIterator open(TermsEnum dictionary, List<TermState> states, Deadline deadline)
      throws IOException {
    List<PostingsEnum> lists = new ArrayList<>(words.size());
    for (int i = 0; i < words.size(); i++) {
      dictionary.seekExact(words.get(i), states.get(i));
      lists.add(dictionary.postings(null, PostingsEnum.POSITIONS));
    }
    return Iterators.filtered(
        ConjunctionUtils.intersectIterators(lists), doc -> adjacent(lists), deadline);
  }

  /** Whether there is a start from which each word stands at its own distance. */
  private static boolean adjacent(List<PostingsEnum> lists) throws IOException {
    int[] read = new int[lists.size()];
    int[] implied = new int[lists.size()];
    int start = 0;
    for (int i = 0, agreeing = 0; agreeing < lists.size(); i = (i + 1) % lists.size()) {
      PostingsEnum list = lists.get(i);
      while (read[i] == 0 || implied[i] < start) {
        if (read[i]++ == list.freq()) {
          return false;
        }
        implied[i] = list.nextPosition() - i;
      }
      agreeing = implied[i] == start ? agreeing + 1 : 1;
      start = implied[i];
    }
    return true;
  }
}
