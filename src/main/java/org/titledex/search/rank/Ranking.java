package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.index.RecordLookup;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.Judging;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Candidates.Candidate;
import org.titledex.search.rank.NumberReadings.ByNumber;
import org.titledex.search.series.SeriesLookup;

/**
 * The answer to one query, best first. For one thread.
 *
 * <p>Every reading's candidates are judged together, and the best says what was meant. For {@code
 * histroy of rome} that is <i>History of Rome</i>, so the answer is made of:
 *
 * <pre>
 * the matches as typed       any with "histroy", so that nothing is hidden
 * the matches as meant       all with "history of rome"
 * near rivals                "Mystery of Rome", if it scored almost as well
 * </pre>
 *
 * <p>The judged ones are the <em>head</em>, in the order of their scores. The <em>tail</em> follows
 * tier by tier, in {@link RankedList}.
 */
final class Ranking {
  private final Snapshot snapshot;
  private final Judge judge;

  private final Matches typedMatches;
  private final @Nullable Matches meantMatches;
  private final List<Candidate> head;
  private final List<Candidate> rivals;
  private final Condition matches;
  private final Found count;

  /** Reads a query in every way. */
  static Ranking of(Snapshot snapshot, Judge judge, Judging judging, SeriesLookup series, Aim aim) {
    Candidates candidates = new Candidates(snapshot, judge);
    TitlesInside inside = new TitlesInside(judge.query(), judge.layout());
    List<ByNumber> numbers = NumberReadings.of(judge.query().text(), snapshot, null, series);
    Matches typed = new Matches(snapshot, inside, judge, numbers, null);
    LooseReadings loose = new LooseReadings(judge, inside, TellingWords.of(judge), candidates);
    typed.gather(candidates, aim == Aim.MEANING ? loose.scoreThatSettles() : Matches.NEVER_ENOUGH);
    loose.gather();
    Candidate best = candidates.best();
    Matches meant = null;
    if (best != null && !best.listed()) {
      Query text = new Query(best.scored().rewritten(), judging.analysis());
      meant =
          new Matches(
              snapshot, new TitlesInside(text, judging.layoutOf(text)), judge, List.of(), null);
    }
    return new Ranking(snapshot, judge, typed, meant, candidates, false);
  }

  /**
   * The same answer within a filter, which narrows what the reader meant and does not change it.
   */
  Ranking within(Condition filter, SeriesLookup series) {
    Candidates candidates = new Candidates(snapshot, judge);
    List<ByNumber> numbers = NumberReadings.of(judge.query().text(), snapshot, filter, series);
    Matches typed = new Matches(snapshot, typedMatches.titlesInside(), judge, numbers, filter);
    typed.gather(candidates, Matches.NEVER_ENOUGH);
    if (!rivals.isEmpty()) {
      candidates.gather(Condition.all(withIds(rivals), filter), Candidates.MOST_RIVALS);
    }
    Matches meant =
        meantMatches == null
            ? null
            : new Matches(snapshot, meantMatches.titlesInside(), judge, List.of(), filter);
    return new Ranking(snapshot, judge, typed, meant, candidates, true);
  }

  /**
   * Adds the matches as meant to the candidates, and chooses among them all.
   *
   * @param onlyRivals whether the candidates that are no matches are known to be rivals
   */
  private Ranking(
      Snapshot snapshot,
      Judge judge,
      Matches typed,
      @Nullable Matches meant,
      Candidates candidates,
      boolean onlyRivals) {
    this.snapshot = snapshot;
    this.judge = judge;
    typedMatches = typed;
    meantMatches = meant;
    if (meant != null) {
      meant.gather(candidates, Matches.NEVER_ENOUGH);
    }
    head = candidates.shortlist(other -> onlyRivals || candidates.isRival(other, meant != null));
    rivals = head.stream().filter(candidate -> !candidate.listed()).toList();
    List<Condition> ways = new ArrayList<>();
    Found only = typed.count();
    if (typed.count().total() > 0) {
      ways.add(typed.condition());
    }
    if (meantMatches != null && meantMatches.count().total() > 0) {
      ways.add(meantMatches.condition());
      only = meantMatches.count();
    }
    if (!rivals.isEmpty()) {
      ways.add(withIds(rivals));
    }
    matches = Condition.any(ways);
    count =
        ways.size() <= 1 && rivals.isEmpty()
            ? only
            : snapshot.find(matches, -1, 0, Matches.COUNTED);
  }

  private static Condition withIds(List<Candidate> records) {
    return new Condition.Any(
        records.stream().map(one -> RecordLookup.withId(one.scored().record().id())).toList());
  }

  /** All the records of the answer. */
  Condition matches() {
    return matches;
  }

  /** The first hit, which says what it took to find them. */
  @Nullable ScoredRecord first() {
    return head.isEmpty() ? null : head.get(0).scored();
  }

  /** Judges one of the records of the answer. */
  ScoredRecord score(StoredRecord stored) {
    for (Candidate candidate : head) {
      if (candidate.stored().rank() == stored.rank()) {
        return candidate.scored();
      }
    }
    return (meantMatches == null ? typedMatches : meantMatches).score(stored, null);
  }

  /** The answer as a list to page through: of all its records, or of the best of each work. */
  RankedList list(boolean byWork) {
    List<Candidate> listed = head;
    Found total = count;
    if (byWork) {
      Set<Long> works = new HashSet<>();
      listed = head.stream().filter(candidate -> works.add(candidate.stored().group())).toList();
      total =
          count.total() <= head.size()
              ? new Found(List.of(), listed.size(), true)
              : snapshot.grouped().find(matches, -1, 0, Matches.COUNTED);
    }
    long reading =
        31L * (meantMatches == null ? 0 : meantMatches.titlesInside().query().text().hashCode())
            + typedMatches.numberReadings();
    return new RankedList(snapshot, byWork, listed, total, typedMatches, meantMatches, reading);
  }
}
