package org.titledex.text.numbers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.folding.Letters;

/**
 * The one reader of numbers in words, from {@code analyzers/numbers.txt}. Search asks for the words
 * of one language; a series number may be in any. Thread-safe.
 */
public final class NumberWords {
  /**
   * A number that some words say.
   *
   * @param doubtful whether it is one word that is more often something else: "fire", "set"
   */
  public record SpelledNumber(long value, boolean ordinal, int words, boolean doubtful) {}

  /** Words this short are some other word in some other language. */
  private static final int SHORT_WORD = 3;

  private final Map<String, List<Row>> rows = new LinkedHashMap<>();
  private final Map<String, NumberLanguage> languages = new ConcurrentHashMap<>();
  private final Set<String> suffixes = new HashSet<>();
  private final Set<String> ambiguous = new HashSet<>();
  private final List<String> alphabets = new ArrayList<>();
  private final Letters letters;

  /** The two are apart because folding the second loads ICU. */
  private final Lazy<List<NumberLanguage>> inLatin = new Lazy<>(() -> languagesIn(true));

  private final Lazy<List<NumberLanguage>> inOtherScripts = new Lazy<>(() -> languagesIn(false));

  public NumberWords(Rules rules, Letters letters) {
    this.letters = letters;
    List<Row> all = new ArrayList<>(rules.rows("analyzers/numbers.txt"));
    all.addAll(FormatOneNumberFiles.rows(rules));
    for (Row row : all) {
      switch (row.cell(1)) {
        case "suffix" -> suffixes.addAll(row.from(2));
        case "ambiguous" -> ambiguous.addAll(row.from(2));
        case "letters" -> alphabets.add(row.cell(2));
        default -> rows.computeIfAbsent(row.cell(0), language -> new ArrayList<>()).add(row);
      }
    }
  }

  /** The number words of a language, which may be none. */
  public NumberLanguage of(String language) {
    return languages.computeIfAbsent(
        language, code -> new NumberLanguage(code, rows.getOrDefault(code, List.of()), letters));
  }

  /**
   * The longest number that some folded words start with, in one language.
   *
   * @param words gives the word at each place from 0, and null once they stop running on
   */
  @Nullable SpelledNumber read(NumberLanguage language, IntFunction<@Nullable String> words) {
    return read(language, words, true);
  }

  /** The same in whichever language reads furthest; "eleven twelve" is here two numbers. */
  public @Nullable SpelledNumber readInAnyLanguage(IntFunction<@Nullable String> words) {
    String first = words.apply(0);
    if (first == null || first.isEmpty()) {
      return null;
    }
    SpelledNumber best = null;
    for (NumberLanguage language : (first.charAt(0) < 0x80 ? inLatin : inOtherScripts).get()) {
      SpelledNumber number = language.begins(first) ? read(language, words, false) : null;
      if (number != null && (best == null || isLikelier(number, best))) {
        best = number;
      }
    }
    int counted = best == null ? inLetters(first) : 0;
    return counted > 0 ? new SpelledNumber(counted, false, 1, false) : best;
  }

  /** Whether digits or a roman numeral with this ending are an ordinal. */
  boolean isOrdinalSuffix(String ending) {
    return suffixes.contains(ending);
  }

  private static boolean isLikelier(SpelledNumber number, SpelledNumber rival) {
    return number.words() != rival.words()
        ? number.words() > rival.words()
        : rival.doubtful() && !number.doubtful();
  }

  private @Nullable SpelledNumber read(
      NumberLanguage language, IntFunction<@Nullable String> words, boolean withYears) {
    NumberSum sum = new NumberSum(language, withYears);
    SpelledNumber number = null;
    for (int at = 0; at < NumberSum.MOST_WORDS; at++) {
      String word = words.apply(at);
      if (word == null || !sum.addWord(word)) {
        break;
      }
      if (!sum.awaitsMore()) {
        boolean doubtful = at == 0 && isDoubtful(word, language);
        number = new SpelledNumber(sum.value(), sum.isOrdinal(), at + 1, doubtful);
      }
    }
    return number;
  }

  private boolean isDoubtful(String word, NumberLanguage language) {
    return !language.code.equals("en")
        && ((word.length() <= SHORT_WORD && word.charAt(0) < 0x80) || ambiguous.contains(word));
  }

  /** Letters count only in falling places, but for Hebrew's 15 and 16, which are 9+6 and 9+7. */
  private int inLetters(String word) {
    int sum = 0;
    int last = Integer.MAX_VALUE;
    for (int at = 0; at < word.length(); at++) {
      int value = valueOfLetter(word.charAt(at));
      boolean falls = last >= 400 || (last >= 100 && value < 100) || (last >= 10 && value < 10);
      if (value == 0 || sum > 2000 || !(falls || (last == 9 && (value == 6 || value == 7)))) {
        return 0;
      }
      sum += value;
      last = value;
    }
    return sum;
  }

  private int valueOfLetter(char letter) {
    for (String alphabet : alphabets) {
      int place = alphabet.indexOf(letter);
      if (place >= 0) {
        return (place % 9 + 1) * (place < 9 ? 1 : place < 18 ? 10 : 100);
      }
    }
    return 0;
  }

  private List<NumberLanguage> languagesIn(boolean latin) {
    List<NumberLanguage> found = new ArrayList<>();
    rows.forEach(
        (code, lines) -> {
          if (lines.stream().anyMatch(row -> hasNumbersIn(row, latin))) {
            found.add(of(code));
          }
        });
    return found;
  }

  private static boolean hasNumbersIn(Row row, boolean latin) {
    for (String cell : row.from(2)) {
      int word = cell.indexOf('=') + 1;
      if (word > 0 && word < cell.length() && (cell.charAt(word) < 0x370) == latin) {
        return true;
      }
    }
    return false;
  }
}
