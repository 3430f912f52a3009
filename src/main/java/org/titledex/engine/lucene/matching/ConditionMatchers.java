package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;

/**
 * Makes the matchers for one thread's view of the segments. A search asks about the same words in
 * many combinations, so each is looked up in each segment only once. An intersection that was read
 * to its end is kept too, since a search goes on to ask for one part of its matches after another.
 */
public final class ConditionMatchers {
  /** An intersection of no more documents than this is worked out before more is looked up. */
  private static final int RARE = 500;

  private static final int MOST_REMEMBERED = 2000;

  /** The parts of an {@code All} are tried in this order, to learn cheaply that nothing matches. */
  private enum Turn {
    /** An intersection that is at hand. */
    KNOWN,
    MAYBE_ABSENT,
    COMMON,
    /** A phrase, or a walk of the dictionary. */
    COSTLY
  }

  private final CommonLists common;
  private final IdentityHashMap<Condition, Remembered> made = new IdentityHashMap<>();
  private final Map<BytesRef, Remembered> lookups = new HashMap<>();

  public ConditionMatchers(CommonLists common) {
    this.common = common;
  }

  public ConditionMatcher of(Condition condition) {
    if (made.size() >= MOST_REMEMBERED) {
      made.clear();
      lookups.clear();
    }
    Remembered matcher = remembered(condition);
    return condition instanceof Condition.All all && all.conditions().size() > 1
        ? matcher::recording
        : matcher;
  }

  /** Whether the matches of a condition have been kept, in some segment at least. */
  public boolean isAtHand(Condition condition) {
    Remembered matcher = made.get(condition);
    return matcher != null && matcher.turn == Turn.KNOWN;
  }

  private Remembered remembered(Condition condition) {
    Remembered matcher = made.get(condition);
    if (matcher == null) {
      matcher = make(condition);
      made.put(condition, matcher);
    }
    return matcher;
  }

  private Remembered make(Condition condition) {
    if (condition instanceof Condition.All all) {
      List<Remembered> parts = inTurn(all.conditions());
      return new Remembered(segment -> all(parts, segment), lastTurn(parts));
    } else if (condition instanceof Condition.Any any) {
      return atLeast(1, any.conditions());
    } else if (condition instanceof Condition.AtLeast some) {
      return atLeast(some.count(), some.conditions());
    } else if (condition instanceof Condition.Without without) {
      Remembered wanted = remembered(without.wanted());
      Remembered unwanted = remembered(without.unwanted());
      return new Remembered(segment -> without(wanted, unwanted, segment), wanted.turn);
    } else if (condition instanceof Condition.Phrase phrase) {
      return phrase.words().size() == 1
          ? make(Condition.has(phrase.field(), phrase.words()))
          : new Remembered(new PhraseMatcher(phrase), Turn.COSTLY);
    }
    TermLookup lookup = new TermLookup(condition);
    Turn unknown = condition instanceof Condition.Has ? Turn.MAYBE_ABSENT : Turn.COSTLY;
    return lookups.computeIfAbsent(
        lookup.key(),
        key ->
            new Remembered(
                common.through(key, lookup), common.isCommon(key) ? Turn.COMMON : unknown));
  }

  private List<Remembered> inTurn(List<Condition> conditions) {
    List<Remembered> parts = new ArrayList<>(conditions.size());
    for (Condition condition : conditions) {
      Remembered part = remembered(condition);
      int place = parts.size();
      while (place > 0 && parts.get(place - 1).turn.compareTo(part.turn) > 0) {
        place--;
      }
      parts.add(place, part);
    }
    return parts;
  }

  private static Turn lastTurn(List<Remembered> inTurn) {
    return inTurn.isEmpty() ? Turn.MAYBE_ABSENT : inTurn.get(inTurn.size() - 1).turn;
  }

  private static @Nullable SegmentCandidates all(List<Remembered> matchers, SegmentView segment)
      throws IOException {
    List<SegmentCandidates> parts = new ArrayList<>(matchers.size());
    long cost = Long.MAX_VALUE;
    for (int i = 0; i < matchers.size(); i++) {
      Remembered matcher = matchers.get(i);
      // Seeking the other words of a long title would cost more than a look at the first two.
      if (parts.size() > 1 && !matcher.isKnownIn(segment)) {
        if (cost <= RARE) {
          SegmentCandidates few = DocList.read(Iterators.intersection(parts)).candidates();
          if (few == null) {
            return null;
          }
          parts = new ArrayList<>(List.of(few));
          cost = few.cost();
        } else if (matcher.turn == Turn.COSTLY
            && Iterators.intersection(parts).nextDoc() == DocIdSetIterator.NO_MORE_DOCS) {
          return null;
        }
      }
      SegmentCandidates part = matcher.in(segment);
      if (part == null) {
        // What one segment lacks, the next is likely to lack too.
        Collections.swap(matchers, matcher.turn == Turn.COSTLY ? i : 0, i);
        return null;
      }
      parts.add(part);
      cost = Math.min(cost, part.cost());
    }
    List<SegmentCandidates> left = parts;
    return left.size() == 1
        ? left.get(0)
        : new SegmentCandidates(cost, () -> Iterators.intersection(left));
  }

  private Remembered atLeast(int count, List<Condition> conditions) {
    List<Remembered> matchers = inTurn(conditions);
    return new Remembered(
        segment -> {
          List<SegmentCandidates> parts = new ArrayList<>(matchers.size());
          for (int i = 0; i < matchers.size() && parts.size() + matchers.size() - i >= count; i++) {
            segment.deadline().check(i);
            SegmentCandidates part = matchers.get(i).in(segment);
            if (part != null) {
              parts.add(part);
            }
          }
          return PostingsQuorum.of(count, parts, segment.deadline());
        },
        lastTurn(matchers));
  }

  private static @Nullable SegmentCandidates without(
      ConditionMatcher wanted, ConditionMatcher unwanted, SegmentView segment) throws IOException {
    SegmentCandidates kept = wanted.in(segment);
    SegmentCandidates dropped = kept == null ? null : unwanted.in(segment);
    if (kept == null || dropped == null) {
      return kept;
    }
    return new SegmentCandidates(
        kept.cost(), () -> Iterators.difference(kept.open(), dropped.open(), segment.deadline()));
  }

  /** Runs a matcher once for each segment. */
  private final class Remembered implements ConditionMatcher {
    private final ConditionMatcher matcher;
    private Turn turn;
    private final boolean[] known = new boolean[common.segments()];
    private final @Nullable SegmentCandidates[] found = new SegmentCandidates[known.length];

    Remembered(ConditionMatcher matcher, Turn turn) {
      this.matcher = matcher;
      this.turn = turn;
    }

    /** Answers as {@link #in} does, and keeps the list if its caller reads it all. */
    @Nullable SegmentCandidates recording(SegmentView segment) throws IOException {
      SegmentCandidates lazy = in(segment);
      Consumer<DocList> keep =
          list -> {
            found[segment.context().ord] = list.candidates();
            turn = Turn.KNOWN;
          };
      return lazy == null
          ? null
          : new SegmentCandidates(lazy.cost(), () -> new ListRecorder(lazy.open(), keep));
    }

    boolean isKnownIn(SegmentView segment) {
      return known[segment.context().ord];
    }

    @Override
    public @Nullable SegmentCandidates in(SegmentView segment) throws IOException {
      int place = segment.context().ord;
      if (!known[place]) {
        if (turn == Turn.COSTLY) {
          segment.deadline().check();
        }
        found[place] = matcher.in(segment);
        known[place] = true;
      }
      return found[place];
    }
  }
}
