package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;

/**
 * Seeks the terms that a {@code Has}, {@code Between}, {@code Prefix} or {@code Near} names. It
 * prepares nothing until it is run, which for a common word may be never. For one thread.
 */
final class TermLookup implements ConditionMatcher {
  private final Condition condition;
  private final Field field;
  private final BytesRefBuilder key = new BytesRefBuilder();
  private BytesRef @Nullable [] sorted;
  private @Nullable CompiledAutomaton spellings;

  TermLookup(Condition condition) {
    this.condition = condition;
    if (condition instanceof Condition.Has has) {
      field = has.field();
      key.grow(16 * has.values().size());
      for (BytesRef value : has.values()) {
        addToKey('=', value);
      }
    } else if (condition instanceof Condition.Between range) {
      field = range.field();
      addToKey('>', range.from());
      addToKey('<', range.before());
    } else if (condition instanceof Condition.Prefix prefix) {
      field = prefix.field();
      addToKey('*', new BytesRef(prefix.start()));
    } else {
      Condition.Near near = (Condition.Near) condition;
      field = near.field();
      addToKey((char) near.edits(), new BytesRef(near.word()));
    }
    addToKey(':', new BytesRef(field.name()));
  }

  private void addToKey(char role, BytesRef value) {
    key.append((byte) role);
    key.append((byte) (value.length >>> Byte.SIZE));
    key.append((byte) value.length);
    key.append(value);
  }

  /** The same for equal conditions and for no others, and far quicker to compare than they are. */
  BytesRef key() {
    return key.get();
  }

  /** Whether it is of a run of terms, which may be thousands. */
  boolean isOfRun() {
    return condition instanceof Condition.Prefix || condition instanceof Condition.Between;
  }

  @Override
  public @Nullable SegmentCandidates in(SegmentView segment) throws IOException {
    TermsEnum dictionary = segment.dictionary(field);
    if (dictionary == null) {
      return null;
    }
    FoundTerms found = new FoundTerms(segment, dictionary);
    if (condition instanceof Condition.Has has) {
      addValues(has, segment, dictionary, found);
    } else if (condition instanceof Condition.Between range) {
      addRun(range.from(), term -> term.compareTo(range.before()) < 0, dictionary, found);
    } else if (condition instanceof Condition.Prefix prefix) {
      BytesRef start = new BytesRef(prefix.start());
      addRun(start, term -> StringHelper.startsWith(term, start), dictionary, found);
    } else {
      addSpellings((Condition.Near) condition, segment, found);
    }
    return found.candidates();
  }

  private void addValues(
      Condition.Has has, SegmentView segment, TermsEnum dictionary, FoundTerms found)
      throws IOException {
    if (sorted == null) {
      sorted = has.values().toArray(new BytesRef[0]);
      Arrays.sort(sorted);
    }
    int next = 0;
    while (next < sorted.length - 1) {
      segment.deadline().check(next);
      if (dictionary.seekCeil(sorted[next]) == TermsEnum.SeekStatus.END) {
        return;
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
  }

  /** The terms from one on, for as long as they pass a test. */
  private static void addRun(
      BytesRef from, Predicate<BytesRef> within, TermsEnum dictionary, FoundTerms found)
      throws IOException {
    BytesRef term =
        dictionary.seekCeil(from) == TermsEnum.SeekStatus.END ? null : dictionary.term();
    for (; term != null && within.test(term); term = dictionary.next()) {
      found.add(dictionary);
    }
  }

  private void addSpellings(Condition.Near near, SegmentView segment, FoundTerms found)
      throws IOException {
    if (spellings == null) {
      spellings =
          new CompiledAutomaton(
              new LevenshteinAutomata(near.word(), true).toAutomaton(near.edits()), true, false);
    }
    TermsEnum close = spellings.getTermsEnum(segment.reader().terms(field.name()));
    while (close.next() != null) {
      found.add(close);
    }
  }
}
