package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.judge.Weight;

/** The records that the readings of one query have turned up, each judged once. For one thread. */
final class Candidates {
  /** Best first; of equals the newest, then by the standing order. */
  static final Comparator<Candidate> BEST_FIRST = Candidates::compare;

  /**
   * A judged record.
   *
   * @param listed whether it came from a list of matches that the answer includes whole
   */
  record Candidate(StoredRecord stored, ScoredRecord scored, boolean listed) {}

  private record Asked(int limit, List<StoredRecord> found) {}

  static final int MOST_RIVALS = 10;

  /** A rival is listed if it comes within so many points of the best. */
  private static final double NEAR = 25;

  private final Snapshot snapshot;
  private final Judge judge;
  private final Map<Long, Candidate> byRank = new HashMap<>();
  private final IdentityHashMap<Condition, Asked> asked = new IdentityHashMap<>();
  private @Nullable Candidate best;

  Candidates(Snapshot snapshot, Judge judge) {
    this.snapshot = snapshot;
    this.judge = judge;
  }

  /**
   * Judges the first records that meet a condition, and tells how many did: one more if crowded.
   */
  int gather(Condition reading, int most) {

    List<StoredRecord> found = find(reading, most + 1);
    judge(found.subList(0, Math.min(most, found.size())));
    return found.size();
  }

  /** The same, but judges none of a crowd, whose first few are no likelier than the rest. */
  int gatherIfFew(Condition reading, int most) {
    List<StoredRecord> found = find(reading, most + 1);
    judge(found.size() <= most ? found : List.of());
    return found.size();
  }

  boolean exist(Condition reading) {
    return !find(reading, 1).isEmpty();
  }

  /** Judges the records of the first few titles in a range of start keys. */
  void gatherFirstUnder(BytesRef start, BytesRef end, int most) {
    snapshot.scan(Fields.START, start, end, null, most, 1).forEach(key -> judge(key.records()));
  }

  /** Several readings may ask the same, and on Solr each asking is a round trip. */
  private List<StoredRecord> find(Condition reading, int limit) {
    Asked before =
        reading.equals(Condition.NOTHING) ? new Asked(limit, List.of()) : asked.get(reading);
    if (before == null || before.limit() != limit) {
      before = new Asked(limit, snapshot.find(reading, -1, limit, 0).records());
      asked.put(reading, before);
    }
    return before.found();
  }

  private void judge(List<StoredRecord> records) {
    for (StoredRecord stored : records) {
      if (!byRank.containsKey(stored.rank())) {
        put(new Candidate(stored, judge.score(stored.bytes(), false), false));
      }
    }
  }

  /** Takes one of a list of matches. */
  void list(StoredRecord stored, Matches matches) {
    Candidate known = byRank.get(stored.rank());
    if (known == null || !known.listed()) {
      put(
          new Candidate(
              stored, matches.score(stored, known == null ? null : known.scored()), true));
    }
  }

  /** The best one that the reader may have meant. */
  @Nullable Candidate best() {
    return best;
  }

  double bestScore() {
    return best == null ? Double.NEGATIVE_INFINITY : best.scored().score();
  }

  int size() {
    return byRank.size();
  }

  /** Those that were listed, and the first few of the others that pass a test, best first. */
  List<Candidate> shortlist(Predicate<ScoredRecord> admitted) {
    List<Candidate> all = new ArrayList<>(byRank.values());
    all.sort(BEST_FIRST);
    List<Candidate> shortlist = new ArrayList<>(all.size());
    int others = 0;
    for (Candidate one : all) {
      if (one.listed() || (admitted.test(one.scored()) && others++ < MOST_RIVALS)) {
        shortlist.add(one);
      }
    }
    return shortlist;
  }

  /**
   * Whether a record that is no match deserves a place beside the best. Beside a good match as
   * typed, only a whole title that lacks mere padding does.
   *
   * @param corrected whether the matches of a corrected text are among those listed
   */
  boolean isRival(ScoredRecord other, boolean corrected) {
    boolean good =
        !corrected
            && best != null
            && best.listed()
            && bestScore() >= judge.weights().of(Weight.DESCRIPTION);
    return (good
            ? other.reason() == Weight.WHOLE && !other.isGuess()
            : other.score() >= bestScore() - NEAR)
        && other.isPlausible();
  }

  /** Whether the best is a whole title that fills its clause, and no word is left unexplained. */
  boolean hasCleanTitle() {
    return best != null && best.scored().isClean() && hasEveryWord();
  }

  boolean hasEveryWord() {
    return best != null && !best.scored().lacksWords();
  }

  private void put(Candidate candidate) {
    byRank.put(candidate.stored().rank(), candidate);
    if ((best == null || BEST_FIRST.compare(candidate, best) <= 0)
        && (candidate.listed() || candidate.scored().isPlausible())) {
      best = candidate;
    }
  }

  private static int compare(Candidate one, Candidate other) {
    int order = Double.compare(other.scored().score(), one.scored().score());
    order = order != 0 ? order : Long.compare(yearOf(other), yearOf(one));
    return order != 0 ? order : Long.compare(one.stored().rank(), other.stored().rank());
  }

  private static long yearOf(Candidate candidate) {
    List<Integer> years = candidate.scored().record().years();
    return years.isEmpty() ? Integer.MIN_VALUE : years.get(0);
  }
}
