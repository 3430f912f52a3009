package org.titledex.index.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.text.words.Wording.Word;

/**
 * Typed text, read as the name of a series in short. Each typed word stands, in order, for one word
 * of the name or for the initials of several; little words may be passed over, and so may the first
 * few words.
 *
 * <pre>
 *   Lect. Notes Comput. Sci.   Lecture notes in computer science   the start of each word
 *   Natl. Rept.                National report                     contractions
 *   CLT SP, SP                 CLT special publication             initials
 *   kexue congshu              Ke xue cong shu, 科学丛书            the same letters
 * </pre>
 */
public final class ShortName {
  private static final int MOST_TYPED_WORDS = 10;
  private static final int MOST_INITIALS = 8;

  /** A longer word is taken for initials only if it is typed in capitals. */
  private static final int MOST_SMALL_INITIALS = 5;

  private static final int MOST_READINGS = 64;
  private static final int LONGEST_CONTRACTION = 5;
  private static final int SHORTEST_UNSPACED = 4;

  /** How much of a name the text stands for. */
  public enum Extent {
    NONE,
    START,
    END,
    WHOLE
  }

  private record TypedWord(String text, boolean mayBeInitials, boolean little) {}

  private final ShortNames names;
  private final Field field;
  private final List<TypedWord> typed = new ArrayList<>();
  private final String unspaced;

  ShortName(ShortNames names, String text, List<Word> words, Field field) {
    this.names = names;
    this.field = field;
    unspaced = words.stream().map(Word::folded).collect(Collectors.joining());
    for (int i = 0; i < words.size() && words.size() <= MOST_TYPED_WORDS; i++) {
      Word word = words.get(i);
      String folded = word.folded();
      // "C.L.T." is one word.
      while (folded.length() < MOST_INITIALS
          && i + 1 < words.size()
          && areInitials(words.get(i), words.get(i + 1), text)) {
        folded += words.get(++i).folded();
      }
      boolean capitals = folded.length() > 1 && Character.isUpperCase(text.charAt(word.end() - 1));
      boolean small = Character.isLowerCase(text.charAt(word.start()));
      boolean mayBeInitials =
          folded.length() <= (capitals ? MOST_INITIALS : small ? MOST_SMALL_INITIALS : 1);
      typed.add(
          new TypedWord(folded, mayBeInitials, names.isLittle(folded, i == words.size() - 1)));
    }
  }

  private static boolean areInitials(Word one, Word next, String text) {
    return one.folded().length() == 1
        && next.folded().length() == 1
        && text.substring(one.end(), next.start()).equals(".");
  }

  /** Whether it is one word that could be initials, which says little of where a name starts. */
  public boolean isBareInitials() {
    return typed.size() == 1 && typed.get(0).mayBeInitials();
  }

  /** Matches the records of every form that it could stand for; or, if unfinished, could start. */
  public Condition candidates(boolean unfinished) {
    List<Condition> ways = new ArrayList<>();
    if (!typed.isEmpty()) {
      ways.add(byInitials());
    }
    if (unspaced.length() >= SHORTEST_UNSPACED && unspaced.charAt(0) < 0x80) {
      String term = ShortNames.UNSPACED + ShortNames.startOf(unspaced);
      ways.add(
          unfinished ? new Condition.Prefix(field, term) : Condition.has(field, List.of(term)));
    }
    return new Condition.Any(ways);
  }

  /** The most that it stands for of any of a form's names. */
  public Extent extentIn(NameForm form) {
    return form.bare().stream()
        .map(key -> extentIn(ShortNames.wordsOf(key)))
        .max(Comparator.naturalOrder())
        .orElse(Extent.NONE);
  }

  private Extent extentIn(List<String> name) {
    Extent spelt = unspaced.length() < SHORTEST_UNSPACED ? Extent.NONE : spells(name);
    if (spelt == Extent.WHOLE || name.isEmpty() || typed.isEmpty()) {
      return spelt;
    }
    for (int from = 0; from < Math.max(1, name.size() - 1); from++) {
      List<String> rest = name.subList(from, name.size());
      // "Xue cong shu" in full is not "Ke xue cong shu" in short.
      if (standsFor(rest) && (isShorterThan(rest) || (from == 0 && startsAs(rest)))) {
        return from == 0 ? Extent.WHOLE : Extent.END;
      }
    }
    return spelt;
  }

  private boolean startsAs(List<String> name) {
    return typed.get(0).text().equals(name.get(0));
  }

  private boolean isShorterThan(List<String> name) {
    return typed.stream().anyMatch(word -> !word.little() && !name.contains(word.text()));
  }

  /** Goes through the typed words, keeping every place in the name that they can have reached. */
  private boolean standsFor(List<String> name) {
    BitSet reached = new BitSet();
    reached.set(0);
    for (TypedWord word : typed) {
      BitSet next = after(name, reached, whole -> abbreviates(word.text(), whole));
      if (word.mayBeInitials()) {
        BitSet byInitials = reached;
        for (char initial : word.text().toCharArray()) {
          byInitials = after(name, byInitials, whole -> whole.charAt(0) == initial);
        }
        next.or(byInitials);
      }
      if (word.little()) {
        next.or(reached);
      }
      reached = next;
    }
    return reached.nextSetBit(1) > 0 && pastLittleWords(name, reached).get(name.size());
  }

  /** The places that are one fitting word on from these. */
  private BitSet after(List<String> name, BitSet reached, Predicate<String> fits) {
    BitSet next = new BitSet();
    pastLittleWords(name, reached).stream()
        .filter(at -> at < name.size() && fits.test(name.get(at)))
        .forEach(at -> next.set(at + 1));
    return next;
  }

  private BitSet pastLittleWords(List<String> name, BitSet reached) {
    BitSet further = (BitSet) reached.clone();
    for (int at = 0; at < name.size(); at++) {
      if (further.get(at) && names.isLittle(name.get(at), at == name.size() - 1)) {
        further.set(at + 1);
      }
    }
    return further;
  }

  /** The start of a word; or a start and one later letter, as in "natl", "rept" and "Jb". */
  private static boolean abbreviates(String typed, String word) {
    int last = typed.length() - 1;
    if (Character.isDigit(typed.charAt(last))) {
      return word.equals(typed);
    }
    return word.startsWith(typed)
        || (last > 0
            && last < LONGEST_CONTRACTION
            && word.startsWith(typed.substring(0, last))
            && "aeiou".indexOf(typed.charAt(last)) < 0
            && word.indexOf(typed.charAt(last), last) > 0);
  }

  private Extent spells(List<String> name) {
    Set<Integer> reached = Set.of(0);
    boolean ranOut = false;
    for (String word : name) {
      Set<Integer> next = new HashSet<>();
      for (int at : reached) {
        for (String spelling : names.spellingsOf(word)) {
          ranOut |= spelling.startsWith(unspaced.substring(at));
          if (unspaced.startsWith(spelling, at)) {
            next.add(at + spelling.length());
          }
        }
      }
      reached = next;
    }
    return reached.contains(unspaced.length()) ? Extent.WHOLE : ranOut ? Extent.START : Extent.NONE;
  }

  /** Each word gives its first letter, or all its letters as initials, or if little nothing. */
  private Condition byInitials() {
    Set<String> readings = Set.of(ShortNames.INITIALS);
    List<Condition> conditions = new ArrayList<>();
    for (TypedWord word : typed) {
      Set<String> longer = new LinkedHashSet<>();
      for (String reading : readings) {
        if (word.little()) {
          longer.add(reading);
        }
        longer.add(reading + ShortNames.initialOf(word.text()));
        if (word.mayBeInitials() && readings.size() < MOST_READINGS) {
          longer.add(reading + word.text());
        }
      }
      readings = longer;
      int stem = word.text().length() - 1;
      if (!word.mayBeInitials()
          && !word.little()
          && stem > 1
          && word.text().charAt(stem) < 0x3000) {
        conditions.add(new Condition.Prefix(field, word.text().substring(0, stem)));
      }
    }
    conditions.add(0, Condition.has(field, readings));
    return new Condition.All(conditions);
  }
}
