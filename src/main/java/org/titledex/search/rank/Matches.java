package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.TitleKeys;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.judge.Weight;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.search.rank.Candidates.Candidate;
import org.titledex.search.rank.NumberReadings.ByNumber;

/**
 * The records that have every word of a text, or are what it numbers. The engine lists them by
 * tier, from whole titles down to scattered words, and within a tier in the standing order. So only
 * a few need be judged, however many there are. For one thread.
 */
final class Matches {
  /** So many are judged, if there are so many. */
  static final int HEAD = 30;

  static final int COUNTED = 1001;
  static final double NEVER_ENOUGH = Double.POSITIVE_INFINITY;

  /** Once the head is full, a tier that might hold a better hit still adds this many. */
  private static final int SAMPLE = 8;

  private static final int LONGEST_PHRASE = 12;

  /**
   * Some of the matches, about as good as each other.
   *
   * @param best the shape that the best of them may have
   */
  private record Tier(Condition condition, Weight best) {}

  private final Snapshot snapshot;
  private final Judge judge;
  private final Query query;
  private final QueryLayout layout;
  private final TitlesInside inside;
  private final boolean asTyped;
  private final @Nullable Condition filter;
  private final List<ByNumber> numbers;
  private final Condition all;
  private final int head;
  private final Found first;
  private final List<Tier> tiers = new ArrayList<>();

  /**
   * Finds the matches.
   *
   * @param inside of the text to match
   * @param judge the judge of what was typed, which may be that text
   */
  Matches(
      Snapshot snapshot,
      TitlesInside inside,
      Judge judge,
      List<ByNumber> numbers,
      @Nullable Condition filter) {
    this(snapshot, inside, judge, numbers, filter, HEAD, COUNTED);
  }

  /** The same, of which so many are judged and so many counted. */
  @SuppressWarnings("ReferenceEquality") // A query is one reading of what was typed.
  Matches(
      Snapshot snapshot,
      TitlesInside inside,
      Judge judge,
      List<ByNumber> numbers,
      @Nullable Condition filter,
      int head,
      int counted) {
    this.snapshot = snapshot;
    this.head = head;
    this.judge = judge;
    this.numbers = numbers;
    this.filter = filter;
    this.inside = inside;
    query = inside.query();
    layout = inside.layout();
    asTyped = query == judge.query();
    List<Condition> ways = new ArrayList<>(List.of(query.matches()));
    numbers.forEach(number -> ways.add(number.condition()));
    all = Condition.all(Condition.any(ways), filter);
    first = snapshot.find(all, -1, head, counted);
  }

  /** All the records that match, filter included. */
  Condition condition() {
    return all;
  }

  TitlesInside titlesInside() {
    return inside;
  }

  int numberReadings() {
    return numbers.size();
  }

  /** Their number, exact up to {@link #COUNTED}. */
  Found count() {
    return first;
  }

  /** Judges one of them, unless that was done and there is no more to know. */
  ScoredRecord score(StoredRecord stored, @Nullable ScoredRecord known) {
    ScoredRecord scored = null;
    for (ByNumber number : numbers) {
      if (number.ranks().contains(stored.rank())) {
        scored =
            (scored == null ? judge.score(stored.bytes(), false) : scored)
                .orByNumber(number.weight());
      }
    }
    if (scored != null) {
      return scored;
    }
    boolean hasAllWords = asTyped && query.isLookedUpWhole();
    return known != null && !hasAllWords ? known : judge.score(stored.bytes(), hasAllWords);
  }

  /** Judges one that a tier holds, which for a number says more than its words do. */
  ScoredRecord score(StoredRecord stored, int tier) {
    return tier < numbers.size()
        ? judge.score(stored.bytes(), false).orByNumber(numbers.get(tier).weight())
        : score(stored, null);
  }

  /**
   * Hands over all the matches if they are few, and else those that may be the best.
   *
   * @param enough a score at which to look no further
   */
  void gather(Candidates candidates, double enough) {
    if (first.total() <= head) {
      first.records().forEach(stored -> candidates.list(stored, this));
      return;
    }
    snapshot.expect(head + 1, () -> tierConditions().subList(0, tiers().size() - 1));
    int before = candidates.size();
    for (Tier tier : tiers()) {
      int room = head - (candidates.size() - before);
      if (room <= 0 && reached(candidates) > judge.weights().of(tier.best()) + margin(tier)) {
        continue;
      }
      int wanted = room > 0 ? head : SAMPLE;
      List<StoredRecord> found =
          tier.best() == Weight.DESCRIPTION
              ? first.records().subList(0, Math.min(wanted + 1, head))
              : snapshot.find(tier.condition(), -1, wanted + 1, 0).records();
      int limit = candidates.size() + Math.max(room, SAMPLE);
      for (int i = 0; i < found.size() && candidates.size() < limit; i++) {
        candidates.list(found.get(i), this);
        if (candidates.bestScore() >= enough) {
          return;
        }
      }
      if (found.size() > head && tier.best() == Weight.WHOLE && room == head) {
        // Of many namesakes the newest comes first, wherever it stands.
        snapshot
            .sorted(tier.condition(), Fields.NEWEST, null, head)
            .records()
            .forEach(stored -> candidates.list(stored, this));
      }
    }
  }

  /** The best score so far, before what a correction costs, since every match of it pays that. */
  private double reached(Candidates candidates) {
    Candidate best = candidates.best();
    if (asTyped || best == null || best.scored().title() == null) {
      return candidates.bestScore();
    }
    return Math.max(
        candidates.bestScore(),
        judge.weights().of(best.scored().reason()) + judge.weights().of(Weight.VARIANT));
  }

  /** What a title of this tier's shape may gain by being preferred and well fitted. */
  private double margin(Tier tier) {
    return tier.best() == Weight.WHOLE
        ? judge.weights().of(Weight.PREFERRED)
        : 2 * judge.weights().of(Weight.PREFERRED);
  }

  /** Each holds only matches; a record belongs to the first that has it, and the last has all. */
  List<Condition> tierConditions() {
    return tiers().stream().map(Tier::condition).toList();
  }

  private List<Tier> tiers() {
    if (!tiers.isEmpty()) {
      return tiers;
    }
    numbers.forEach(
        number -> tiers.add(new Tier(Condition.all(number.condition(), filter), number.weight())));
    if (query.size() > 0 && query.isLookedUpWhole()) {
      addTitleTiers();
    }
    tiers.add(new Tier(all, Weight.DESCRIPTION));
    return tiers;
  }

  private void addTitleTiers() {
    List<String> words = query.folded(0, query.size());
    add(Weight.WHOLE, Condition.has(Fields.WHOLE, TitleKeys.whole(words, true)), all);
    add(Weight.WHOLE, new Condition.Has(Fields.WHOLE, query.otherWholeKeys()), all);
    // A whole title in other forms of the words: "Water resources" for "water resource".
    Condition openingInAnyForm = openingInAnyForm();
    add(Weight.WHOLE, inside.withInitials(), openingInAnyForm, all);
    if (words.size() > 1) {
      // A whole title with its author.
      List<Condition> titles = new ArrayList<>(inside.byLength(false));
      titles.addAll(inside.byLength(true));
      Condition named =
          Condition.has(Fields.CONTEXT, List.of(words.get(0), words.get(words.size() - 1)));
      add(Weight.WHOLE, new Condition.Any(titles), named, all);
    }
    // A title that has the folded words has matched, unless a quoted phrase is yet to be seen.
    Condition rest =
        query.hasQuotes() || words.size() > LONGEST_PHRASE ? all : snapshot.ifAtHand(all, filter);
    Condition phrase =
        new Condition.Phrase(
            Fields.TITLE, words.subList(0, Math.min(words.size(), LONGEST_PHRASE)));
    Condition opening =
        Condition.has(
            Fields.OPENING, TitleKeys.opening(words.subList(0, Math.min(2, words.size()))));
    Condition preferred = Condition.has(Fields.OPENING, TitleKeys.preferredOpening(words.get(0)));
    // The key of an opening spells out two words, so only more need the dearer phrase.
    Condition starts =
        words.size() > 2 ? Condition.all(opening, phrase, rest) : Condition.all(opening, all);
    add(Weight.STARTS, preferred, starts);
    add(Weight.STARTS, starts);
    if (words.size() > 2) {
      // The start of a title, then its author.
      add(Weight.STARTS, opening, all);
    }
    add(Weight.PHRASE, phrase, rest);
    add(Weight.STARTS, openingInAnyForm, all);
    if (words.size() > 1) {
      add(Weight.WORDS, allIn(Fields.TITLE, words), rest);
    }
    // Titles with the words in other forms, before the volumes of a series that is named so.
    add(Weight.WORDS, new Condition.Without(all, allIn(Fields.CONTEXT, words)));
  }

  private void add(Weight best, @Nullable Condition... conditions) {
    tiers.add(new Tier(Condition.all(conditions), best));
  }

  private Condition openingInAnyForm() {
    int place = 0;
    while (place + 1 < query.size() && layout.isLittle(place)) {
      place++;
    }
    return Condition.any(opensWith(query.termsOf(place)), opensWith(query.sharedTermsOf(place)));
  }

  private static Condition opensWith(List<BytesRef> terms) {
    List<BytesRef> keys = new ArrayList<>(2 * terms.size());
    for (BytesRef term : terms) {
      keys.add(term);
      keys.add(TitleKeys.openingForm(term));
    }
    return keys.isEmpty() ? Condition.NOTHING : new Condition.Has(Fields.OPENING, keys);
  }

  private static Condition allIn(Field field, List<String> words) {
    return new Condition.All(
        words.stream().distinct().map(word -> Condition.has(field, List.of(word))).toList());
  }
}
