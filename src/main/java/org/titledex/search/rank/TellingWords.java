package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.index.Fields;
import org.titledex.index.Sounds;
import org.titledex.search.judge.Judge;
import org.titledex.search.query.EditDistance;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;

/** The words of a query that say most, and the ways in which a record may have each. */
final class TellingWords {
  private static final int LONGEST_PARTED = 30;
  static final int MOST_WORDS = 14;

  private final Query query;
  private final QueryLayout layout;
  private final boolean stillTyping;
  private @Nullable List<Integer> chosen;

  private TellingWords(Judge judge, boolean stillTyping) {
    query = judge.query();
    layout = judge.layout();
    this.stillTyping = stillTyping;
  }

  static TellingWords of(Judge judge) {
    return new TellingWords(judge, false);
  }

  /** Without a last word that is barely begun, and so could be the start of a great many. */
  static TellingWords whileTyping(Judge judge) {
    return new TellingWords(judge, true);
  }

  /** Their places in the query, in order. */
  List<Integer> places() {
    if (chosen == null) {
      chosen = choose();
      if (stillTyping && chosen.size() > 1) {
        chosen = chosen.stream().filter(place -> !isBarelyBegun(place)).toList();
      }
    }
    return chosen;
  }

  private boolean isBarelyBegun(int place) {
    return place == query.size() - 1 && query.word(place).folded().length() < Query.SHORTEST_START;
  }

  /** A record has so many of them, each in some way. */
  Condition atLeast(int count, IntFunction<Condition> way) {
    List<Condition> words = new ArrayList<>(places().size());
    for (int place : places()) {
      words.add(way.apply(place));
    }
    return count >= words.size() ? new Condition.All(words) : new Condition.AtLeast(count, words);
  }

  /** A record has all of them in some way, but for some, which are not all. */
  Condition allBut(BitSet places, IntFunction<Condition> way) {
    return new Condition.All(
        places().stream().filter(place -> !places.get(place)).map(way::apply).toList());
  }

  Condition asTyped(int place) {
    return query.has(place);
  }

  Condition asSounded(int place) {
    String sound = Sounds.of(query.word(place).folded());
    return sound.isEmpty()
        ? asTyped(place)
        : Condition.any(asTyped(place), Condition.has(Fields.SOUND, List.of(sound)));
  }

  boolean looksShortened(int place) {
    return layout.isDotted(place) || place == query.size() - 1;
  }

  Condition asStart(int place) {
    return asStart(place, query.word(place).folded());
  }

  /** An abbreviation may leave out letters further in: "Pilzkd." */
  Condition asShortStart(int place) {
    String word = query.word(place).folded();
    boolean cut =
        layout.isDotted(place) && word.length() > 4 && !Character.isSurrogate(word.charAt(3));
    return asStart(place, cut ? word.substring(0, 4) : word);
  }

  private Condition asStart(int place, String word) {
    return word.length() < Query.SHORTEST_START && (!looksShortened(place) || places().size() == 1)
        ? asTyped(place)
        : Condition.any(asTyped(place), new Condition.Prefix(Fields.TITLE, word));
  }

  int slipsIn(int place) {
    // A letter may have been lost, which leaves a shorter word than was meant.
    return EditDistance.allowedIn(query.word(place).folded() + "_");
  }

  /** A word with a slip in it, or two that were typed as one. */
  Condition near(int place, int most) {
    String word = query.word(place).folded();
    List<Condition> ways = new ArrayList<>();
    int slips = Math.min(most, slipsIn(place));
    ways.add(slips > 0 ? new Condition.Near(Fields.WORD, word, slips) : asTyped(place));
    for (int cut = 1; most == 1 && cut < word.length() && word.length() <= LONGEST_PARTED; cut++) {
      if (!Character.isLowSurrogate(word.charAt(cut))) {
        ways.add(
            new Condition.Phrase(
                Fields.TITLE, List.of(word.substring(0, cut), word.substring(cut))));
      }
    }
    return new Condition.Any(ways);
  }

  private List<Integer> choose() {
    BitSet words = layout.plain();
    words.and(query.required());
    Set<String> seen = new HashSet<>();
    List<Integer> places =
        words.stream().filter(place -> seen.add(query.word(place).folded())).boxed().toList();
    boolean anyTelling =
        places.stream().anyMatch(place -> layout.weight(place) > QueryLayout.LITTLE);
    return places.stream()
        .filter(place -> !anyTelling || layout.weight(place) > QueryLayout.LITTLE)
        .sorted(Comparator.comparingDouble(this::promiseOf).reversed())
        .limit(MOST_WORDS)
        .sorted()
        .toList();
  }

  /**
   * Of too many words, those in a long clause near the start are the likeliest to be the title's.
   */
  private double promiseOf(int place) {
    int from = place;
    int to = place + 1;
    while (!layout.breaksBefore(from)) {
      from--;
    }
    while (!layout.breaksBefore(to)) {
      to++;
    }
    return layout.weight(place) * Math.min(to - from, 5) * (layout.isBracketed(place) ? 0.3 : 1)
        - 0.02 * place;
  }
}
