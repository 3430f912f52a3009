package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.StandardNumbers;
import org.titledex.index.TitleKeys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.search.query.Query;

/**
 * The records that match one query, best first. The engine lists them in a coarse order: by tier,
 * from whole titles down to scattered words, and within a tier by their standing rank. Only the
 * first few, the head, are judged finely and put in the order of their scores; the tail follows as
 * it comes. So a search costs much the same however many records match. For one thread.
 */
public final class Retrieval {
  static final int HEAD = 30;
  static final int COUNTED = 1001;

  /**
   * A place in the list: after so many of the head if {@code tier} is {@link #IN_HEAD}, else after
   * a rank of that tier.
   */
  public record Position(int tier, long after) {
    static final int IN_HEAD = -1;
    public static final Position START = new Position(IN_HEAD, 0);
  }

  public record Page(List<ScoredRecord> verdicts, @Nullable Position next) {}

  /** A way of matching by number rather than by words. */
  private record ByNumber(Weight weight, Condition condition, Set<Long> ranks) {}

  private final Snapshot snapshot;
  private final Query query;
  private final @Nullable Condition filter;
  private final Function<CatalogRecord, ScoredRecord> judge;
  private final Weights weights;
  private final List<ByNumber> numbers = new ArrayList<>();
  private final Condition matches;
  private final Found first;
  private @Nullable List<ScoredRecord> head;
  private @Nullable Position tail;

  Retrieval(Snapshot snapshot, Query query, @Nullable Condition filter, SearchKit kit) {
    this.snapshot = snapshot;
    this.query = query;
    this.filter = filter;
    weights = kit.weights();
    judge = record -> kit.judge(query, record);
    Set<String> forms = StandardNumbers.formsOf(query.text());
    if (!forms.isEmpty()) {
      boolean distinctive =
          forms.stream().anyMatch(form -> form.length() >= StandardNumbers.DISTINCTIVE_LENGTH);
      tryNumber(
          distinctive ? Weight.IDENTIFIER : Weight.SHORT_IDENTIFIER,
          new Condition.Has(Fields.NUMBER, forms.stream().map(StandardNumbers::key).toList()));
    }
    tryNumber(Weight.VOLUME, kit.series().volumeNamedBy(query.text()));
    List<BytesRef> issns =
        forms.stream().filter(form -> form.length() == 8).map(StandardNumbers::seriesKey).toList();
    tryNumber(Weight.SERIES_ISSN, issns.isEmpty() ? null : new Condition.Has(Fields.NUMBER, issns));

    List<Condition> ways = new ArrayList<>(List.of(query.matches()));
    numbers.forEach(number -> ways.add(number.condition()));
    matches = Condition.all(ways.size() == 1 ? ways.get(0) : new Condition.Any(ways), filter);
    first = snapshot.find(matches, -1, HEAD, COUNTED);
  }

  Query query() {
    return query;
  }

  /** All the records that match, filter included. */
  public Condition matches() {
    return matches;
  }

  public long total() {
    return first.total();
  }

  boolean isTotalExact() {
    return first.exact();
  }

  /** The best hit's score, or less than any if there is none. */
  double bestScore() {
    return head().isEmpty() ? Double.NEGATIVE_INFINITY : head().get(0).score();
  }

  /** Judges one of the matching records. */
  public ScoredRecord judge(StoredRecord stored) {
    ScoredRecord verdict = judge.apply(RecordCodec.decodeBrief(stored.bytes()));
    for (ByNumber number : numbers) {
      if (number.ranks().contains(stored.rank())) {
        verdict =
            verdict.orByNumber(
                number.weight(),
                weights.of(number.weight())
                    + (namesItsSeries(verdict.record()) ? weights.of(Weight.VERBATIM) : 0));
      }
    }
    return verdict;
  }

  public Page page(Position from, int limit) {
    if (from.tier() != Position.IN_HEAD) {
      return tailPage(new ArrayList<>(), from, limit);
    }
    List<ScoredRecord> judged = head();
    int start = (int) Math.max(0, Math.min(from.after(), judged.size()));
    int end = Math.min(start + limit, judged.size());
    List<ScoredRecord> verdicts = new ArrayList<>(judged.subList(start, end));
    if (tail != null && verdicts.size() < limit) {
      return tailPage(verdicts, tail, limit);
    }
    return new Page(verdicts, end < judged.size() ? new Position(Position.IN_HEAD, end) : tail);
  }

  /**
   * Namesakes share a number; the series that is transcribed just as it was typed is the likelier.
   */
  private boolean namesItsSeries(CatalogRecord record) {
    return record.series().stream().anyMatch(entry -> query.startsWithName(entry.name()));
  }

  private void tryNumber(Weight weight, @Nullable Condition condition) {
    if (condition != null) {
      List<StoredRecord> found =
          snapshot.find(Condition.all(condition, filter), -1, HEAD, 0).records();
      if (!found.isEmpty()) {
        numbers.add(
            new ByNumber(
                weight,
                condition,
                found.stream().map(StoredRecord::rank).collect(Collectors.toSet())));
      }
    }
  }

  private List<ScoredRecord> head() {
    if (head == null) {
      List<ScoredRecord> verdicts = new ArrayList<>();
      for (StoredRecord stored : total() <= HEAD ? first.records() : firstByTier()) {
        verdicts.add(judge(stored));
      }
      verdicts.sort(Comparator.comparingDouble(ScoredRecord::score).reversed());
      head = verdicts;
    }
    return head;
  }

  private Collection<StoredRecord> firstByTier() {
    Map<Long, StoredRecord> taken = new LinkedHashMap<>();
    List<Condition> tiers = tiers();
    for (int tier = 0; tier < tiers.size() && taken.size() < HEAD; tier++) {
      for (StoredRecord stored :
          tier == tiers.size() - 1
              ? first.records()
              : snapshot.find(tiers.get(tier), -1, HEAD, 0).records()) {
        if (taken.size() < HEAD && taken.putIfAbsent(stored.rank(), stored) == null) {
          tail = new Position(tier, stored.rank());
        }
      }
    }
    return taken.values();
  }

  private Page tailPage(List<ScoredRecord> verdicts, Position from, int limit) {
    List<Condition> tiers = tiers();
    Position last = from;
    for (int tier = Math.max(0, from.tier()); tier < tiers.size(); tier++) {
      Condition onlyHere =
          new Condition.Without(tiers.get(tier), new Condition.Any(tiers.subList(0, tier)));
      for (StoredRecord stored :
          snapshot
              .find(
                  onlyHere, tier == from.tier() ? from.after() : -1, limit + 1 - verdicts.size(), 0)
              .records()) {
        if (verdicts.size() == limit) {
          return new Page(verdicts, last);
        }
        ScoredRecord verdict = judge(stored);
        Weight number = tier < numbers.size() ? numbers.get(tier).weight() : null;
        verdicts.add(number == null ? verdict : verdict.orByNumber(number, weights.of(number)));
        last = new Position(tier, stored.rank());
      }
    }
    return new Page(verdicts, null);
  }

  /**
   * Each tier holds only matches; a record belongs to the first that has it, and the last has all.
   */
  private List<Condition> tiers() {
    List<Condition> tiers = new ArrayList<>();
    numbers.forEach(number -> tiers.add(Condition.all(number.condition(), filter)));
    if (query.size() > 0) {
      List<String> words = query.folded(0, query.size());
      Condition opening = Condition.has(Fields.OPENING, words.subList(0, 1));
      Condition phrase = new Condition.Phrase(Fields.TITLE, words);
      tiers.add(Condition.all(Condition.has(Fields.WHOLE, TitleKeys.whole(words, true)), matches));
      tiers.add(Condition.all(new Condition.Has(Fields.WHOLE, query.otherWholeKeys()), matches));
      // A title that has the folded words has matched, unless a phrase in quotation marks is yet to
      // be seen.
      Condition rest = query.required().stream().anyMatch(query::isQuoted) ? matches : filter;
      tiers.add(Condition.all(opening, phrase, rest));
      if (words.size() > 1) {
        tiers.add(Condition.all(phrase, rest));
        // The start of a title, then its author.
        Condition start =
            words.size() > 2 ? new Condition.Phrase(Fields.TITLE, words.subList(0, 2)) : null;
        tiers.add(
            Condition.all(
                opening,
                start,
                Condition.has(Fields.CONTEXT, words.subList(words.size() - 1, words.size())),
                matches));
      }
      tiers.add(Condition.all(allIn(Fields.TITLE, words), rest));
      // Titles with the words in other forms, before the volumes of a series that has them in its
      // name.
      tiers.add(new Condition.Without(matches, allIn(Fields.CONTEXT, words)));
    }
    tiers.add(matches);
    return tiers;
  }

  private static Condition allIn(Field field, List<String> words) {
    return new Condition.All(
        words.stream().distinct().map(word -> Condition.has(field, List.of(word))).toList());
  }
}
