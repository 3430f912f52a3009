package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.index.Fields;
import org.titledex.index.TitleKeys;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.judge.Weight;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.search.rank.Candidates.Candidate;

/**
 * Gathers the records that may be meant though they lack a word as typed. For one thread, and one
 * use.
 *
 * <pre>
 * reading                     finds                 for
 * whole titles inside         Fang                  Fang (Maximum Ride, #6)
 * the same initials           The hunger games      the hunger gams
 * word starts                 Journal of botany     J. Bot.
 * most of the rarest words    The heron in the ...  strange case of the heron in a bell-tower
 * near spellings              Lichens               lihcens
 * </pre>
 *
 * <p>A reading only proposes; the judge decides. The dearer ones are passed over when the best so
 * far makes it unlikely that they could do better.
 */
final class LooseReadings {
  /** So many records of one reading are judged. With more than that it is crowded. */
  private static final int FEW = 16;

  private static final int MOST_DOUBTED_IN_TURN = 6;

  private final Judge judge;
  private final Query query;
  private final QueryLayout layout;
  private final Candidates candidates;

  private final TellingWords words;
  private final TitlesInside inside;

  /** The records with the most words that were too many to judge. */
  private @Nullable Condition crowd;

  /** By the number of words as typed: the titles with the query's initials that have so many. */
  private final Map<Integer, Condition> initialsWith = new HashMap<>();

  private boolean triedWholeTitles;

  LooseReadings(Judge judge, TitlesInside inside, TellingWords words, Candidates candidates) {
    this.inside = inside;
    this.judge = judge;
    this.candidates = candidates;
    query = judge.query();
    layout = judge.layout();
    this.words = words;
  }

  /** With a match that scores so much, no reading is tried. */
  double scoreThatSettles() {
    return query.size() == 0 || isPadded() ? Matches.NEVER_ENOUGH : judge.ceilingForGuess(true);
  }

  /** Tries only the readings that account for every word, and of those not the dearest. */
  void gatherWithEveryWord() {

    if (!begin()) {
      return;
    }
    int last = query.size() - 1;
    BitSet unknown = new BitSet();
    telling().forEach(place -> unknown.set(place, !candidates.exist(words.asTyped(place))));
    if (candidates.gatherIfFew(initials(), FEW / 2) > FEW / 2) {
      candidates.gather(within(initials(), this::asShortened).apply(telling().size()), FEW / 2);
    }
    initialsTyped();
    wordStarts(unknown);
    if (unknown.cardinality() > 1) {
      unknown.clear(last);
    }
    IntFunction<Condition> begun =
        place -> place == last ? words.asStart(place) : words.asTyped(place);
    if (unknown.cardinality() == 1 && !candidates.hasEveryWord()) {
      doubt(unknown, begun, new BitSet());
    }
    // A slip may have made another real word, which is likeliest in the first few.
    for (int i = 0;
        unknown.isEmpty() && i < Math.min(2, telling().size()) && !candidates.hasEveryWord();
        i++) {
      BitSet suspect = new BitSet();
      suspect.set(telling().get(i));
      doubt(suspect, begun, new BitSet());
    }
  }

  /** Tries the titles that lack only padding, and says whether more is worth trying. */
  private boolean begin() {
    if (query.size() == 0 || candidates.bestScore() >= scoreThatSettles() || telling().isEmpty()) {
      return false;
    }
    if (isPadded() && candidates.gather(initialsWith(telling().size()), FEW) > FEW) {
      wholeTitles();
    }
    return candidates.bestScore() < judge.ceilingForGuess(true);
  }

  void gather() {
    if (!begin()) {
      return;
    }
    sameInitials();
    if (!candidates.hasCleanTitle()) {
      wholeTitles();
    }
    if (isSettledAsTyped()) {
      return;
    }
    typedStart();
    if (isBeyondReach(mostWords())) {
      return;
    }
    BitSet unknown = new BitSet();
    BitSet rare = new BitSet();
    for (int place : telling()) {
      int records = candidates.gatherIfFew(words.asTyped(place), FEW / 2);
      unknown.set(place, records == 0);
      rare.set(place, records <= FEW / 2);
    }
    wordStarts(unknown);
    nearSpellings(unknown, rare);
    withLittleWords();
  }

  private List<Integer> telling() {
    return words.places();
  }

  private boolean isPadded() {
    return layout.plain().cardinality() < query.size()
        || layout.isLittle(0)
        || layout.isLittle(query.size() - 1);
  }

  private Condition initialsWith(int typed) {
    return initialsWith.computeIfAbsent(
        typed, count -> Condition.all(initials(), words.atLeast(count, words::asTyped)));
  }

  private Condition initials() {
    return inside.withInitials();
  }

  /**
   * Only a whole title could beat a phrase as typed. One whose first letter is mistyped has other
   * initials, but needs more words than this to make up for it.
   */
  private boolean isSettledAsTyped() {
    Candidate best = candidates.best();
    return best != null
        && telling().size() < TitlesInside.LONG
        && best.listed()
        && candidates.bestScore() >= judge.ceilingForGuess(false);
  }

  /** The titles that start with the very letters typed, the last word unfinished. */
  private void typedStart() {
    BytesRef start = new BytesRef(String.join(" ", query.folded(0, query.size())));
    BytesRef end = Keys.afterAllUnder(start);
    if (end != null
        && start.length >= Query.SHORTEST_START
        && start.length <= TitleKeys.START_BYTES) {
      candidates.gatherFirstUnder(start, end, FEW / 2);
    }
  }

  /** The last resort, which also gives a query with a stray word its first few partial matches. */
  private void withLittleWords() {
    if (candidates.hasEveryWord() && candidates.bestScore() > 0) {
      return;
    }
    if (query.size() > telling().size() && query.size() <= TellingWords.MOST_WORDS) {
      List<Condition> all = query.required().stream().mapToObj(words::asTyped).distinct().toList();
      int fewest = Math.max(2, all.size() - 2);
      for (int count = all.size() - 1; count >= fewest; count--) {
        if (candidates.gather(new Condition.AtLeast(count, all), FEW) > FEW) {
          break;
        }
      }
    }
    if (crowd != null) {
      candidates.gather(crowd, FEW);
      candidates.gather(Condition.all(opening(), crowd), FEW);
    }
  }

  /** Long titles first, so that a crowd of one-word namesakes hides none of them. */
  private void wholeTitles() {
    if (triedWholeTitles) {
      return;
    }
    triedWholeTitles = true;
    List<Condition> byLength = inside.byLength(false);
    for (int length = byLength.size(); length > 0; length--) {
      Condition whole = byLength.get(length - 1);
      if (candidates.gather(whole, FEW) > FEW) {
        descend(within(whole, words::asTyped), length + 1, true);
      }
    }
    // A title that runs on into other words is of use only if the record has most of those too.
    if (telling().size() > 1) {
      Condition runOn = new Condition.Any(inside.byLength(true));
      candidates.gather(
          Condition.all(runOn, words.atLeast(telling().size() - 1, words::asTyped)), FEW);
    }
  }

  private void sameInitials() {
    int fewest = Math.max(1, telling().size() - 2);
    if (descend(this::initialsWith, fewest, true) <= fewest
        && telling().stream().noneMatch(layout::isDotted)
        && candidates.hasCleanTitle()) {
      return;
    }
    if (candidates.gatherIfFew(initials(), FEW) > FEW) {
      descend(within(initials(), words::asSounded), Math.max(1, telling().size() - 1), true);
      descend(within(initials(), this::asShortened), fewest, true);
      // In a long citation, a few of the words are in many a title by chance.
      descend(this::initialsWith, Math.max(1, telling().size() / 3), true);
    }
    initialsTyped();
  }

  /** One word may be the initials of a title. */
  private void initialsTyped() {
    String word = query.word(telling().get(0)).folded();
    if (telling().size() == 1
        && word.length() >= Query.SHORTEST_START
        && word.length() <= TitleKeys.MOST_INITIALS) {
      candidates.gather(Condition.has(Fields.INITIALS, List.of(word)), FEW);
    }
  }

  private Condition asShortened(int place) {
    return words.looksShortened(place) || telling().size() > 2
        ? words.asShortStart(place)
        : words.asTyped(place);
  }

  /** Gives the fewest telling words with which every record has now been judged. */
  private int mostWords() {
    Candidate best = candidates.best();
    int spare = best != null && best.scored().isClean() ? 0 : 1;
    return descend(
        count -> words.atLeast(count, words::asTyped), Math.max(1, wordsOfBest() - spare), false);
  }

  /** For each number, those of some titles that have so many of the telling words in some way. */
  private IntFunction<Condition> within(Condition titles, IntFunction<Condition> way) {
    Map<Integer, Condition> ways = new HashMap<>();
    return count ->
        Condition.all(
            titles, words.atLeast(count, place -> ways.computeIfAbsent(place, way::apply)));
  }

  /**
   * Judges the records with all the telling words, then with fewer and fewer, until they are a
   * crowd. Gives the last number with which they were not.
   *
   * @param having the records with so many
   * @param whole whether those are all whole titles
   */
  private int descend(IntFunction<Condition> having, int fewest, boolean whole) {
    int complete = telling().size() + 1;
    int least = Math.min(fewest, telling().size());
    for (int count = telling().size(); count >= least; count = fewer(count, least)) {
      if (isCrowded(having, count, whole)) {
        // A long step may have passed a number with which they are few.
        do {
          count++;
        } while (count < complete && isCrowded(having, count, whole));
        return count;
      }
      complete = count;
    }
    return complete;
  }

  /** The first of a crowd are judged only if they are whole titles with nearly all the words. */
  private boolean isCrowded(IntFunction<Condition> having, int count, boolean whole) {
    Condition reading = having.apply(count);
    boolean promising = whole && count >= telling().size() - 1;
    int found = promising ? candidates.gather(reading, FEW) : candidates.gatherIfFew(reading, FEW);
    if (found > FEW && !whole) {
      crowd = reading;
    }
    return found > FEW;
  }

  private static int fewer(int count, int least) {
    return count - Math.max(1, (count - least) / 2);
  }

  /** Whether a better record than the best would have so many words that it has been judged. */
  private boolean isBeyondReach(int complete) {
    Candidate best = candidates.best();
    if (best == null) {
      return false;
    }
    ScoredRecord scored = best.scored();
    if (scored.isClean()) {
      return complete <= wordsOfBest() + 1;
    }
    boolean whole = scored.reason() == Weight.WHOLE && !scored.lacksWords();
    return complete <= wordsOfBest() - (whole ? 0 : 1);
  }

  private int wordsOfBest() {
    Candidate best = candidates.best();
    return best == null ? 0 : (int) telling().stream().filter(best.scored()::hasAsTyped).count();
  }

  private void wordStarts(BitSet unknown) {
    IntFunction<Condition> way =
        place ->
            unknown.get(place) || words.looksShortened(place)
                ? words.asStart(place)
                : words.asTyped(place);
    if (telling().stream().anyMatch(place -> !way.apply(place).equals(words.asTyped(place)))) {
      Condition starts = words.atLeast(telling().size(), way);
      if (candidates.gather(starts, FEW) > FEW) {
        candidates.gather(Condition.all(initials(), starts), FEW);
        candidates.gather(Condition.all(opening(), starts), FEW);
      }
    }
  }

  private @Nullable Condition opening() {
    int first = telling().get(0);
    return telling().size() == 1
        ? null
        : Condition.has(Fields.OPENING, List.of(query.word(first).folded()));
  }

  private void nearSpellings(BitSet unknown, BitSet rare) {
    if (!unknown.isEmpty() && unknown.cardinality() <= MOST_DOUBTED_IN_TURN / 2) {
      doubt(unknown, words::asTyped, rare);
    }
    // A slip may have made another real word.
    if (telling().size() <= MOST_DOUBTED_IN_TURN && unknown.cardinality() <= 1) {
      for (int place : telling()) {
        Candidate best = candidates.best();
        boolean mended = best != null && best.scored().isGuess() && !best.scored().lacksWords();
        if (!unknown.get(place) && !(mended && !unknown.isEmpty())) {
          BitSet suspects = (BitSet) unknown.clone();
          suspects.set(place);
          doubt(suspects, words::asTyped, rare);
        }
      }
    }
  }

  /**
   * The records that have the other words, and these only nearly. One slip goes before a sound or
   * two slips, so that the nearest are not crowded out, and a whole title that it mends ends the
   * search.
   *
   * @param twice the words that may have two slips. That reading is the dearest of all, and two
   *     slips seldom make a word that many records have
   */
  private void doubt(BitSet suspects, IntFunction<Condition> others, BitSet twice) {
    if (suspects.cardinality() < telling().size()
        && candidates.gatherIfFew(words.allBut(suspects, others), FEW) <= FEW) {
      // Judging them all is far cheaper than a walk of the dictionary.
      return;
    }
    List<IntFunction<Condition>> ways = new ArrayList<>();
    ways.add(place -> words.near(place, 1));
    ways.add(words::asSounded);
    if (suspects.stream().anyMatch(place -> twice.get(place) && words.slipsIn(place) > 1)) {
      ways.add(
          place ->
              Condition.any(words.near(place, twice.get(place) ? 2 : 1), words.asSounded(place)));
    }
    for (IntFunction<Condition> way : ways) {
      Condition reading =
          words.atLeast(
              telling().size(),
              place ->
                  suspects.get(place)
                      ? new Condition.Without(way.apply(place), words.asTyped(place))
                      : others.apply(place));
      Candidate before = candidates.best();
      if (candidates.gather(reading, FEW) > FEW) {
        candidates.gather(Condition.all(initials(), reading), FEW);
      }
      if (!Objects.equals(candidates.best(), before) && candidates.hasCleanTitle()) {
        return;
      }
    }
  }
}
