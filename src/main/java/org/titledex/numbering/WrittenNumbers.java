package org.titledex.numbering;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** Numbers written in words, in roman numerals, or in Hebrew and Greek letters. */
final class WrittenNumbers {
  private static final int LONGEST_ENDING = 3;
  private static final int LONGEST_COMPOUND = 30;
  private static final Pattern ENTRY = Pattern.compile("(?:(x?)([0-9]{1,4})=)?([^=]+)");
  private static final Pattern ROMAN =
      Pattern.compile("m{0,3}(?:c[md]|d?c{0,4})(?:x[cl]|l?x{0,4})(?:i[xv]|v?i{0,4})");
  private static final String ROMAN_LETTERS = "ivxlcdm";
  private static final int[] ROMAN_VALUES = {1, 5, 10, 50, 100, 500, 1000};

  /** A word's value, and whether it multiplies the word before it, as "hundred" does. */
  record NumberWord(int value, boolean multiplies) {}

  private final Map<String, NumberWord> words = new HashMap<>();
  private final Map<String, NumberWord> stems = new HashMap<>();
  private final Map<Character, Integer> letters = new HashMap<>();

  WrittenNumbers(Rules rules) {
    for (Row row : rules.rows("analyzers/numbering/number-words.txt")) {
      if (row.cell(0).equals("letters")) {
        addLetters(row.cell(1));
      } else {
        addWords(row);
      }
    }
  }

  /** The number that a folded word spells, or null. */
  @Nullable NumberWord find(String text) {
    NumberWord word = simple(text);
    if (word != null || text.length() > LONGEST_COMPOUND) {
      return word;
    }
    int counted = countLetters(text);
    return counted > 0 ? new NumberWord(counted, false) : null;
  }

  /** Like {@link #find}, for two words run together, perhaps with an "and" between them. */
  @Nullable NumberWord findCompound(String text, Predicate<String> isAnd) {
    for (int cut = 3; cut < text.length() - 2 && text.length() <= LONGEST_COMPOUND; cut++) {
      NumberWord head = words.get(text.substring(0, cut));
      for (int rest = cut; head != null && rest <= cut + 3 && rest < text.length(); rest++) {
        NumberWord tail = simple(text.substring(rest));
        if (tail != null && (rest == cut || isAnd.test(text.substring(cut, rest)))) {
          long value = combine(head.value(), tail, rest > cut);
          return value < 0 ? null : new NumberWord((int) value, false);
        }
      }
    }
    return null;
  }

  /** The number so far with one more word, or -1 if the word does not go on from it. */
  static long combine(long sum, NumberWord next, boolean afterAnd) {
    long value = next.value();
    if (sum >= 1_000_000) {
      return -1;
    }
    long small = sum % (value > 100 ? 1000 : value == 100 ? 100 : 10);
    if (next.multiplies() && !afterAnd && small > 0) {
      return sum - small + small * value;
    }
    boolean fillsZeros = sum % (value < 10 ? 10 : value < 100 ? 100 : 1000) == 0;
    boolean unitThenTens = sum % 100 < 10 && value % 10 == 0 && value > 0 && value < 100;
    boolean scoreThenTeens = (sum == 60 || sum == 80) && value < 20;
    return fillsZeros || unitThenTens || scoreThenTeens ? sum + value : -1;
  }

  /** The value of a roman numeral in lower case, or -1. */
  static int roman(String text) {
    int sum = 0;
    int highest = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      int letter = ROMAN_LETTERS.indexOf(text.charAt(at));
      if (letter < 0) {
        return -1;
      }
      sum += ROMAN_VALUES[letter] < highest ? -ROMAN_VALUES[letter] : ROMAN_VALUES[letter];
      highest = Math.max(highest, ROMAN_VALUES[letter]);
    }
    return sum > 0 && ROMAN.matcher(text).matches() ? sum : -1;
  }

  private @Nullable NumberWord simple(String text) {
    NumberWord word = words.get(text);
    for (int cut = 0; word == null && cut <= LONGEST_ENDING && cut < text.length(); cut++) {
      word = stems.get(text.substring(0, text.length() - cut));
    }
    return word;
  }

  /** Letters count only in falling places, but for Hebrew's 15 and 16, which are 9+6 and 9+7. */
  private int countLetters(String text) {
    int sum = 0;
    int last = Integer.MAX_VALUE;
    for (int at = 0; at < text.length(); at++) {
      int value = letters.getOrDefault(text.charAt(at), 0);
      boolean falls = last >= 400 || (last >= 100 && value < 100) || (last >= 10 && value < 10);
      if (value == 0 || !(falls || (last == 9 && (value == 6 || value == 7)))) {
        return 0;
      }
      sum += value;
      last = value;
    }
    return sum;
  }

  private void addLetters(String alphabet) {
    for (int at = 0; at < alphabet.length(); at++) {
      letters.put(alphabet.charAt(at), (at % 9 + 1) * (at < 9 ? 1 : at < 18 ? 10 : 100));
    }
  }

  private void addWords(Row row) {
    int value = 0;
    for (String cell : row.from(1)) {
      Matcher entry = ENTRY.matcher(cell);
      if (!entry.matches()) {
        throw row.fault("expected words, or a value, = and words, not " + cell);
      }
      value =
          entry.group(2) != null ? Integer.parseInt(entry.group(2)) : value + (value < 20 ? 1 : 10);
      NumberWord word = new NumberWord(value, "x".equals(entry.group(1)));
      for (String form : entry.group(3).split("/", -1)) {
        String folded = NumberTokens.fold(form.replace("*", ""));
        words.putIfAbsent(folded, word);
        if (form.endsWith("*")) {
          stems.putIfAbsent(folded, word);
        }
      }
    }
  }
}
