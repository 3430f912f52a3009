package org.titledex.engine.lucene.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;

/**
 * Makes the matchers for one thread's view of the segments. A search asks about the same words in
 * many combinations, so each word is looked up in each segment only once.
 */
final class ConditionMatchers {
  private static final int TRIED_FIRST = 2;
  private static final int RARE = 500;
  private static final int MOST_REMEMBERED = 2000;

  private final int segments;
  private final Map<Condition, ConditionMatcher> lookups = new HashMap<>();

  ConditionMatchers(int segments) {
    this.segments = segments;
  }

  ConditionMatcher of(Condition condition) {
    if (condition instanceof Condition.All all) {
      return all(all.conditions());
    } else if (condition instanceof Condition.Any any) {
      return atLeast(1, any.conditions());
    } else if (condition instanceof Condition.AtLeast some) {
      return atLeast(some.count(), some.conditions());
    } else if (condition instanceof Condition.Without without) {
      return without(of(without.wanted()), of(without.unwanted()));
    }
    if (lookups.size() >= MOST_REMEMBERED) {
      lookups.clear();
    }
    return lookups.computeIfAbsent(condition, unused -> remembered(lookup(condition)));
  }

  private ConditionMatcher remembered(ConditionMatcher matcher) {
    boolean[] known = new boolean[segments];
    @Nullable SegmentCandidates[] found = new SegmentCandidates[segments];
    return segment -> {
      int place = segment.context().ord;
      if (!known[place]) {
        found[place] = matcher.in(segment);
        known[place] = true;
      }
      return found[place];
    };
  }

  /** For the conditions that name terms. */
  private static ConditionMatcher lookup(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return has(has.field(), has.values());
    } else if (condition instanceof Condition.Between range) {
      return run(range.field(), range.from(), term -> term.compareTo(range.before()) < 0);
    } else if (condition instanceof Condition.Prefix prefix) {
      BytesRef start = new BytesRef(prefix.start());
      return run(prefix.field(), start, term -> StringHelper.startsWith(term, start));
    } else if (condition instanceof Condition.Phrase phrase) {
      return phrase.words().size() == 1
          ? lookup(Condition.has(phrase.field(), phrase.words()))
          : new PhraseMatcher(phrase);
    }
    return near((Condition.Near) condition);
  }

  private static ConditionMatcher has(Field field, List<BytesRef> values) {
    BytesRef[] sorted = values.toArray(new BytesRef[0]);
    Arrays.sort(sorted);
    return segment -> {
      TermsEnum dictionary = segment.dictionary(field);
      if (dictionary == null) {
        return null;
      }
      FoundTerms found = new FoundTerms(segment, dictionary);
      int next = 0;
      while (next < sorted.length - 1) {
        segment.deadline().check(next);
        if (dictionary.seekCeil(sorted[next]) == TermsEnum.SeekStatus.END) {
          return found.candidates();
        }
        // One seek settles every value up to the term that it lands on.
        BytesRef term = dictionary.term();
        while (next < sorted.length && sorted[next].compareTo(term) < 0) {
          next++;
        }
        if (next < sorted.length && sorted[next].bytesEquals(term)) {
          found.add(dictionary);
          next++;
        }
      }
      if (next < sorted.length && dictionary.seekExact(sorted[next])) {
        found.add(dictionary);
      }
      return found.candidates();
    };
  }

  /** The terms from one on, for as long as they pass a test. */
  private static ConditionMatcher run(Field field, BytesRef from, Predicate<BytesRef> within) {
    return segment -> {
      TermsEnum dictionary = segment.dictionary(field);
      if (dictionary == null || dictionary.seekCeil(from) == TermsEnum.SeekStatus.END) {
        return null;
      }
      FoundTerms found = new FoundTerms(segment, dictionary);
      for (BytesRef term = dictionary.term();
          term != null && within.test(term);
          term = dictionary.next()) {
        found.add(dictionary);
      }
      return found.candidates();
    };
  }

  private static ConditionMatcher near(Condition.Near near) {
    CompiledAutomaton spellings =
        new CompiledAutomaton(
            new LevenshteinAutomata(near.word(), true).toAutomaton(near.edits()), true, false);
    return segment -> {
      TermsEnum dictionary = segment.dictionary(near.field());
      if (dictionary == null) {
        return null;
      }
      FoundTerms found = new FoundTerms(segment, dictionary);
      TermsEnum close = spellings.getTermsEnum(segment.reader().terms(near.field().name()));
      while (close.next() != null) {
        found.add(close);
      }
      return found.candidates();
    };
  }

  private ConditionMatcher all(List<Condition> conditions) {
    // Exact terms go first, so that a segment without one is spared the walks of the dictionary.
    List<ConditionMatcher> matchers = new ArrayList<>(conditions.size());
    int exact = 0;
    for (Condition condition : conditions) {
      matchers.add(condition instanceof Condition.Has ? exact++ : matchers.size(), of(condition));
    }
    return segment -> {
      List<SegmentCandidates> parts = new ArrayList<>(matchers.size());
      long cost = Long.MAX_VALUE;
      for (int i = 0; i < matchers.size(); i++) {
        SegmentCandidates part = matchers.get(i).in(segment);
        if (part == null) {
          // What one segment lacks, the next is likely to lack too.
          Collections.swap(matchers, 0, i);
          return null;
        }
        parts.add(part);
        cost = Math.min(cost, part.cost());
        if (parts.size() == TRIED_FIRST
            && matchers.size() > TRIED_FIRST + 1
            && cost < RARE
            && Iterators.intersection(parts).nextDoc() == DocIdSetIterator.NO_MORE_DOCS) {
          // Seeking the other words of a long title would cost more than this did.
          return null;
        }
      }
      return parts.size() == 1
          ? parts.get(0)
          : new SegmentCandidates(cost, () -> Iterators.intersection(parts));
    };
  }

  private ConditionMatcher atLeast(int count, List<Condition> conditions) {
    List<ConditionMatcher> matchers = conditions.stream().map(this::of).toList();
    return segment -> {
      List<SegmentCandidates> parts = new ArrayList<>(matchers.size());
      for (ConditionMatcher matcher : matchers) {
        segment.deadline().check();
        SegmentCandidates part = matcher.in(segment);
        if (part != null) {
          parts.add(part);
        }
      }
      return PostingsQuorum.of(count, parts, segment.deadline());
    };
  }

  private static ConditionMatcher without(ConditionMatcher wanted, ConditionMatcher unwanted) {
    return segment -> {
      SegmentCandidates kept = wanted.in(segment);
      SegmentCandidates dropped = kept == null ? null : unwanted.in(segment);
      if (kept == null || dropped == null) {
        return kept;
      }
      return new SegmentCandidates(
          kept.cost(), () -> Iterators.difference(kept.open(), dropped.open(), segment.deadline()));
    };
  }
}
