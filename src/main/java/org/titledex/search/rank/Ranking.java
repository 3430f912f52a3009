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
import org.titledex.model.SearchResult.Match;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.Judging;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.judge.Weight;
import org.titledex.search.rank.Candidates.Candidate;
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
 * tier by tier.
 */
public final class Ranking {
  private static final int MOST_RIVALS = 10;

  /** A rival is listed if it comes within so many points of the best. */
  private static final double NEAR = 25;

  /**
   * A place in the list: after so many of the head if {@code tier} is {@link #IN_HEAD}, else after
   * a rank of that tier.
   */
  public record Position(int tier, long after) {
    static final int IN_HEAD = -1;
    public static final Position START = new Position(IN_HEAD, 0);
  }

  /** Some hits, and where the list goes on. */
  public record Page(List<ScoredRecord> hits, @Nullable Position next) {}

  private final Snapshot snapshot;
  private final Judge judge;
  private final @Nullable Judge meant;
  private final Matches typedMatches;
  private final @Nullable Matches meantMatches;
  private final List<Candidate> head = new ArrayList<>();
  private final List<Candidate> rivals = new ArrayList<>();
  private final Condition matches;
  private final Found count;

  /** Reads a query in every way. */
  static Ranking of(Snapshot snapshot, Judge judge, Judging judging, SeriesLookup series) {
    Candidates candidates = new Candidates(snapshot, judge);
    Matches typed =
        new Matches(
            snapshot,
            judge,
            judge,
            NumberReadings.of(judge.query().text(), snapshot, null, series),
            null);
    typed.gather(candidates);
    new LooseReadings(judge, candidates).gather();
    Candidate best = candidates.best();
    Judge meant = best == null || best.listed() ? null : judging.of(best.scored().rewritten());
    return new Ranking(snapshot, judge, meant, typed, candidates, null);
  }

  /**
   * The same answer within a filter, which narrows what the reader meant and does not change it.
   */
  Ranking within(Condition filter, SeriesLookup series) {
    Candidates candidates = new Candidates(snapshot, judge);
    Matches typed =
        new Matches(
            snapshot,
            judge,
            judge,
            NumberReadings.of(judge.query().text(), snapshot, filter, series),
            filter);
    typed.gather(candidates);
    if (!rivals.isEmpty()) {
      candidates.gather(Condition.all(withIds(rivals), filter), MOST_RIVALS);
    }
    return new Ranking(snapshot, judge, meant, typed, candidates, filter);
  }

  private Ranking(
      Snapshot snapshot,
      Judge judge,
      @Nullable Judge meant,
      Matches typed,
      Candidates candidates,
      @Nullable Condition filter) {
    this.snapshot = snapshot;
    this.judge = judge;
    this.meant = meant;
    typedMatches = typed;
    meantMatches = meant == null ? null : new Matches(snapshot, meant, judge, List.of(), filter);
    if (meantMatches != null) {
      meantMatches.gather(candidates);
    }
    for (Candidate candidate : candidates.bestFirst()) {
      boolean rival =
          !candidate.listed()
              && rivals.size() < MOST_RIVALS
              && (filter != null || isRival(candidate.scored(), candidates.bestScore()));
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
    matches = ways.size() == 1 ? ways.get(0) : new Condition.Any(ways);
    count =
        ways.size() <= 1 && rivals.isEmpty()
            ? only
            : snapshot.find(matches, -1, 0, Matches.COUNTED);
  }

  /**
   * Where the best has every word, only a whole title that lacks mere padding is listed with it.
   */
  private boolean isRival(ScoredRecord scored, double best) {
    return scored.isPlausible()
        && (meant != null
            ? scored.score() >= best - NEAR
            : scored.reason() == Weight.WHOLE && !scored.isGuess());
  }

  private static Condition withIds(List<Candidate> records) {
    return new Condition.Any(
        records.stream().map(one -> RecordLookup.withId(one.scored().record().id())).toList());
  }

  /** All the records of the answer. */
  public Condition matches() {
    return matches;
  }

  public long total() {
    return count.total();
  }

  boolean isTotalExact() {
    return count.exact();
  }

  /** The first hit, which says what it took to find them. */
  public @Nullable ScoredRecord first() {
    return head.isEmpty() ? null : head.get(0).scored();
  }

  /** What it took to find the first hit. */
  public Match match() {
    Candidate first = head.isEmpty() ? null : head.get(0);
    return first == null ? Match.NONE : first.scored().match();
  }

  /** Changes when an update changes the head, and so what a place in the list means. */
  long fingerprint() {
    long fingerprint = meant == null ? 0 : meant.query().text().hashCode();
    for (Candidate candidate : head) {
      fingerprint = 31 * fingerprint + candidate.stored().rank();
    }
    return 31 * fingerprint + typedMatches.numberReadings();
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

  /** So many hits from a place on. */
  public Page page(Position from, int limit) {
    List<ScoredRecord> hits = new ArrayList<>();
    if (from.tier() != Position.IN_HEAD) {
      return tail(hits, from, limit);
    }
    int start = (int) Math.max(0, Math.min(from.after(), head.size()));
    int end = Math.min(start + limit, head.size());
    head.subList(start, end).forEach(candidate -> hits.add(candidate.scored()));
    boolean more = total() > head.size();
    if (more && hits.size() < limit) {
      return tail(hits, new Position(0, -1), limit);
    }
    return new Page(hits, more || end < head.size() ? new Position(Position.IN_HEAD, end) : null);
  }

  private Page tail(List<ScoredRecord> hits, Position from, int limit) {
    Matches main = meantMatches == null ? typedMatches : meantMatches;
    List<Condition> tiers = new ArrayList<>(main.tierConditions());
    int last = tiers.size();
    if (meantMatches != null) {
      tiers.add(typedMatches.condition());
    }
    Set<Long> inHead = new HashSet<>();
    head.forEach(candidate -> inHead.add(candidate.stored().rank()));
    Position reached = from;
    for (int tier = Math.max(0, from.tier()); tier < tiers.size(); tier++) {
      Condition earlier = new Condition.Any(tiers.subList(tier == last ? tier - 1 : 0, tier));
      long after = tier == from.tier() ? from.after() : -1;
      int wanted = limit + 1 - hits.size() + head.size();
      Condition onlyHere = new Condition.Without(tiers.get(tier), earlier);
      for (StoredRecord stored : snapshot.find(onlyHere, after, wanted, 0).records()) {
        if (inHead.contains(stored.rank())) {
          continue;
        } else if (hits.size() == limit) {
          return new Page(hits, reached);
        }
        hits.add(tier == last ? typedMatches.score(stored, null) : main.score(stored, tier));
        reached = new Position(tier, stored.rank());
      }
    }
    return new Page(hits, null);
  }
}
