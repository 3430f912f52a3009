package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.index.Fields;
import org.titledex.index.TitleKeys;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;

/**
 * The stretches of a query that may be whole titles. In a citation a title stands between marks of
 * punctuation. In a short query one end may run on into an author or a stray word.
 */
final class TitlesInside {
  private static final int MOST_WORDS_IF_RUN_ON = 14;
  private static final int MOST_WORDS_IF_SLIPPED = 5;
  private static final int MOST_CLAUSES = 12;

  /** Stretches with this many telling words or more are seldom titles by chance. */
  static final int LONG = 3;

  private final Query query;
  private final QueryLayout layout;
  private final Map<Boolean, List<Condition>> byLength = new HashMap<>(4);
  private @Nullable Condition withInitials;

  /** Works out each condition when it is first asked for. For one thread. */
  TitlesInside(Query query, QueryLayout layout) {
    this.query = query;
    this.layout = layout;
  }

  Query query() {
    return query;
  }

  QueryLayout layout() {
    return layout;
  }

  /**
   * For one, two, and more telling words: matches the records with such a stretch as a title.
   *
   * @param runOn for the stretches with punctuation at one end only, in place of those with it at
   *     both
   */
  List<Condition> byLength(boolean runOn) {
    return byLength.computeIfAbsent(runOn, this::findByLength);
  }

  private List<Condition> findByLength(boolean runOn) {
    List<Set<BytesRef>> keys = new ArrayList<>();
    while (keys.size() < LONG) {
      keys.add(new LinkedHashSet<>());
    }
    IntPredicate opens =
        place ->
            layout.breaksBefore(place)
                || (layout.isLittle(place - 1) && layout.breaksBefore(place - 1));
    BitSet plain = layout.plain();
    int starts = runOn && query.size() > MOST_WORDS_IF_RUN_ON ? 0 : query.size();
    for (int from = 0; from < starts; from++) {
      int telling = 0;
      int clauses = 0;
      for (int to = from + 1; to <= query.size() && clauses < MOST_CLAUSES; to++) {
        telling += layout.weight(to - 1) > QueryLayout.LITTLE && plain.get(to - 1) ? 1 : 0;
        boolean closes = layout.breaksBefore(to);
        clauses += closes ? 1 : 0;
        boolean bounded = runOn ? opens.test(from) != closes : opens.test(from) && closes;
        if (bounded && (telling > 0 || (from == 0 && closes))) {
          List<String> words = query.folded(from, to);
          Set<BytesRef> alike = keys.get(Math.max(0, Math.min(telling, LONG) - 1));
          alike.add(TitleKeys.whole(words, true));
          alike.add(TitleKeys.whole(words, false));
        }
      }
    }
    return keys.stream()
        .map(
            alike ->
                alike.isEmpty()
                    ? Condition.NOTHING
                    : new Condition.Has(Fields.WHOLE, List.copyOf(alike)))
        .toList();
  }

  /** Matches the titles whose telling words begin as the query's do, padding aside. */
  Condition withInitials() {
    if (withInitials == null) {
      withInitials = findInitials();
    }
    return withInitials;
  }

  private Condition findInitials() {
    BitSet plain = layout.plain();
    int byline = 1;
    while (byline < query.size() && layout.role(byline) != QueryLayout.WordRole.BYLINE) {
      byline++;
    }
    int clause = Math.max(0, plain.nextSetBit(0)) + 1;
    while (clause < query.size() && !layout.breaksBefore(clause)) {
      clause++;
    }
    IntPredicate telling = place -> !layout.isLittle(place);
    // "Am." is no preposition, and "Nat.forsch." may be one word or two.
    IntPredicate dotted =
        place -> telling.test(place) || (layout.isDotted(place) && query.isRequired(place));
    IntPredicate apart = place -> dotted.test(place) && !layout.isFastened(place);
    Set<String> initials = new LinkedHashSet<>();
    for (IntPredicate counts : List.of(telling, dotted, apart)) {
      initials.add(initialsOf(query.size(), counts));
      initials.add(initialsOf(byline, counts.and(plain::get)));
    }
    if (clause < query.size() && !layout.isDotted(clause - 1)) {
      initials.add(initialsOf(clause, telling.and(plain::get)));
    }
    for (int i = 1; i < query.size() && query.size() <= MOST_WORDS_IF_SLIPPED; i++) {
      // A slip may have made a little word: "the pour of one".
      int slipped = i;
      initials.add(initialsOf(query.size(), telling.or(place -> place == slipped)));
    }
    initials.remove("");
    return Condition.has(Fields.INITIALS, initials);
  }

  private String initialsOf(int end, IntPredicate counts) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < Math.min(end, query.size()); i++) {
      if (counts.test(i)) {
        words.add(query.word(i).folded());
      }
    }
    return TitleKeys.initials(words);
  }
}
