package org.titledex.search.rank;

import static java.util.Objects.requireNonNullElse;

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
import org.titledex.search.judge.Weight;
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
public final class Ranking {
  private static final int MOST_RIVALS = 10;

  /** A rival is listed if it comes within so many points of the best. */
  private static final double NEAR = 25;

  private final Snapshot snapshot;
  private final Judge judge;
  private final @Nullable TitlesInside meant;
  private final Matches typedMatches;
  private final @Nullable Matches meantMatches;
  private final List<Candidate> head = new ArrayList<>();
  private final List<Candidate> rivals = new ArrayList<>();
  private final Condition matches;
  private final Found count;

  /** Reads a query in every way. */
  static Ranking of(Snapshot snapshot, Judge judge, Judging judging, SeriesLookup series, Aim aim) {
    Candidates candidates = new Candidates(snapshot, judge);
    TitlesInside inside = new TitlesInside(judge.query(), judge.layout());
    List<ByNumber> numbers =
        aim == Aim.SUGGESTION
            ? List.of()
            : NumberReadings.of(judge.query().text(), snapshot, null, series);
    Matches typed = new Matches(snapshot, inside, judge, numbers, null, aim);
    LooseReadings loose = new LooseReadings(judge, inside, candidates);
    typed.gather(candidates, aim == Aim.MEANING ? loose.scoreThatSettles() : Matches.NEVER_ENOUGH);
    if (aim == Aim.SUGGESTION) {
      loose.gatherWithEveryWord();
    } else {
      loose.gather();
    }
    Candidate best = candidates.best();
    Judge meant =
        best == null || best.listed() || aim == Aim.SUGGESTION
            ? null
            : judging.of(best.scored().rewritten());
    return new Ranking(
        snapshot,
        judge,
        meant == null ? null : new TitlesInside(meant.query(), meant.layout()),
        typed,
        candidates,
        null,
        aim);
  }

  /**
   * The same answer within a filter, which narrows what the reader meant and does not change it.
   */
  Ranking within(Condition filter, SeriesLookup series) {
    Candidates candidates = new Candidates(snapshot, judge);
    Matches typed =
        new Matches(
            snapshot,
            typedMatches.titlesInside(),
            judge,
            NumberReadings.of(judge.query().text(), snapshot, filter, series),
            filter,
            Aim.ORDER);
    typed.gather(candidates, Matches.NEVER_ENOUGH);
    if (!rivals.isEmpty()) {
      candidates.gather(Condition.all(withIds(rivals), filter), MOST_RIVALS);
    }
    return new Ranking(snapshot, judge, meant, typed, candidates, filter, Aim.ORDER);
  }

  private Ranking(
      Snapshot snapshot,
      Judge judge,
      @Nullable TitlesInside meant,
      Matches typed,
      Candidates candidates,
      @Nullable Condition filter,
      Aim aim) {
    this.snapshot = snapshot;
    this.judge = judge;
    this.meant = meant;
    typedMatches = typed;
    meantMatches =
        meant == null ? null : new Matches(snapshot, meant, judge, List.of(), filter, aim);
    if (meantMatches != null) {
      meantMatches.gather(candidates, Matches.NEVER_ENOUGH);
    }
    Candidate best = candidates.best();
    for (Candidate candidate : candidates.bestFirst()) {
      boolean rival =
          !candidate.listed()
              && rivals.size() < MOST_RIVALS
              && (filter != null
                  || isRival(candidate.scored(), requireNonNullElse(best, candidate)));
      if (rival) {
        rivals.add(candidate);
      }
      if (rival || candidate.listed()) {
        head.add(candidate);
      }
    }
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
        aim == Aim.SUGGESTION
            ? new Found(List.of(), head.size(), false)
            : ways.size() <= 1 && rivals.isEmpty()
                ? only
                : snapshot.find(matches, -1, 0, Matches.COUNTED);
  }

  /** Beside a good match as typed, only a whole title that lacks mere padding is listed. */
  private boolean isRival(ScoredRecord scored, Candidate first) {
    double best = first.scored().score();
    boolean good =
        meant == null && first.listed() && best >= judge.weights().of(Weight.DESCRIPTION);
    return scored.isPlausible()
        && (good
            ? scored.reason() == Weight.WHOLE && !scored.isGuess()
            : scored.score() >= best - NEAR);
  }

  private static Condition withIds(List<Candidate> records) {
    return new Condition.Any(
        records.stream().map(one -> RecordLookup.withId(one.scored().record().id())).toList());
  }

  /** All the records of the answer. */
  public Condition matches() {
    return matches;
  }

  /** The first hit, which says what it took to find them. */
  public @Nullable ScoredRecord first() {
    return head.isEmpty() ? null : head.get(0).scored();
  }

  /** Judges one of the records of the answer. */
  public ScoredRecord score(StoredRecord stored) {
    for (Candidate candidate : head) {
      if (candidate.stored().rank() == stored.rank()) {
        return candidate.scored();
      }
    }
    return (meantMatches == null ? typedMatches : meantMatches).score(stored, null);
  }

  /** The first hits. */
  public List<ScoredRecord> best(int limit) {
    return list(false).page(RankedList.Position.START, limit).hits().stream()
        .map(Candidate::scored)
        .toList();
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
        31L * (meant == null ? 0 : meant.query().text().hashCode()) + typedMatches.numberReadings();
    return new RankedList(snapshot, byWork, listed, total, typedMatches, meantMatches, reading);
  }
}
