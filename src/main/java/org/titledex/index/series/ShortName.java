package org.titledex.index.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 *   Natl. Forsch.ber.          Nationaler Forschungsbericht        contractions
 *   CLT SP, SP                 CLT special publication             initials
 *   kexue congshu              Ke xue cong shu, 科学丛书            the same letters
 * </pre>
 */
public final class ShortName {
  private static final int MOST_TYPED_WORDS = 16;
  private static final int MOST_INITIALS = 8;

  /** A longer word is taken for initials only if it is typed in capitals. */
  private static final int MOST_SMALL_INITIALS = 5;

  private static final int MOST_READINGS = 64;

  /** What is taken for a contraction even without its period: "natl", "dept". */
  private static final Pattern BARE_CONTRACTION = Pattern.compile("[a-z]{1,3}[^aeiou\\d]{2}");

  /** A contraction keeps this much, unless it has lost its vowels as "Dtsch." has. */
  private static final Pattern FIRST_SYLLABLE = Pattern.compile("[^aeiou]*[aeiou]+[^aeiou]");

  private static final int SHORTEST_UNSPACED = 4;

  /** How much of a name the text stands for. */
  public enum Extent {
    NONE,
    START,
    END,
    ALL_BUT_FIRST_WORD,
    WHOLE;

    /** Whether it reaches the end of the name. */
    public boolean isFinished() {
      return compareTo(END) >= 0;
    }
  }

  /**
   * One typed word; "C.L.T." and "Forsch.ber." are each one.
   *
   * @param opening what the word that it stands for must start with
   */
  private record TypedWord(
      String text, String opening, boolean mayBeInitials, boolean contracted, boolean little) {}

  private final ShortNames names;
  private final Field field;
  private final List<TypedWord> typed = new ArrayList<>();
  private final String unspaced;

  ShortName(ShortNames names, String text, List<Word> words, Field field) {
    this.names = names;
    this.field = field;
    unspaced = words.stream().map(Word::folded).collect(Collectors.joining());
    for (int first = 0, last = 0;
        first < words.size() && words.size() <= MOST_TYPED_WORDS;
        first = ++last) {
      while (last + 1 < words.size() && areOneWord(words.get(last), words.get(last + 1), text)) {
        last++;
      }
      typed.add(read(text, words.subList(first, last + 1), last == words.size() - 1));
    }
  }

  private static boolean areOneWord(Word one, Word next, String text) {
    boolean initials = one.folded().length() == 1 && next.folded().length() == 1;
    return text.substring(one.end(), next.start()).equals(".")
        && (initials
            || (Character.isUpperCase(text.charAt(0))
                && Character.isLowerCase(text.charAt(next.start()))));
  }

  private TypedWord read(String text, List<Word> pieces, boolean last) {
    String folded = pieces.stream().map(Word::folded).collect(Collectors.joining());
    int end = pieces.get(pieces.size() - 1).end();
    boolean capitals = folded.length() > 1 && Character.isUpperCase(text.charAt(end - 1));
    boolean small = Character.isLowerCase(text.charAt(pieces.get(0).start()));
    boolean mayBeInitials =
        folded.length() <= (capitals ? MOST_INITIALS : small ? MOST_SMALL_INITIALS : 1);
    boolean contracted =
        !capitals
            && (pieces.size() > 1
                || text.startsWith(".", end)
                || BARE_CONTRACTION.matcher(folded).matches());
    String first = pieces.get(0).folded();
    Matcher syllable = FIRST_SYLLABLE.matcher(first);
    String opening =
        !contracted
            ? first
            : syllable.lookingAt()
                ? syllable.group()
                : first.substring(0, first.offsetByCodePoints(0, 1));
    return new TypedWord(folded, opening, mayBeInitials, contracted, names.isLittle(folded, last));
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
        return from == 0 ? Extent.WHOLE : from == 1 ? Extent.ALL_BUT_FIRST_WORD : Extent.END;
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
      BitSet next = after(name, reached, whole -> abbreviates(word, whole));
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

  /** The start of a word, or for a contraction some of its letters in order. A number is whole. */
  private static boolean abbreviates(TypedWord typed, String word) {
    String letters = typed.text();
    if (Character.isDigit(letters.charAt(letters.length() - 1))) {
      return word.equals(letters);
    }
    if (!typed.contracted() || !word.startsWith(typed.opening())) {
      return word.startsWith(letters);
    }
    int at = 0;
    for (int i = 1; i < letters.length() && at >= 0; i++) {
      at = word.indexOf(letters.charAt(i), at + 1);
    }
    return at >= 0;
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
        if (!word.little() || readings.size() < MOST_READINGS) {
          longer.add(reading + ShortNames.initialOf(word.text()));
        }
        if (word.mayBeInitials() && readings.size() < MOST_READINGS) {
          longer.add(reading + word.text());
        }
      }
      readings = longer;
      if (!word.mayBeInitials() && !word.little() && word.opening().length() > 2) {
        conditions.add(new Condition.Prefix(field, word.opening()));
      }
    }
    conditions.add(0, Condition.has(field, readings));
    return new Condition.All(conditions);
  }
}
