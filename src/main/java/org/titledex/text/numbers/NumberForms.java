package org.titledex.text.numbers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Forms.Gap;
import org.titledex.text.words.Purpose;
import org.titledex.text.words.Wording.FormKind;

/** Gives every number its digits as a form, however it is written. */
public final class NumberForms {
  private static final int MOST_GROUPS = 5;

  /** Words this short are some other word in some other language. */
  private static final int SHORT_WORD = 3;

  /** No number above this is said in a word that is short or ambiguous. */
  private static final int LARGEST_AMBIGUOUS = 1000;

  private final Map<String, List<Row>> rows = new HashMap<>();
  private final Map<String, NumberWords> languages = new ConcurrentHashMap<>();
  private final Set<String> suffixes = new HashSet<>();
  private final Set<String> ambiguous = new HashSet<>();
  private final Letters letters;

  public NumberForms(Rules rules, Letters letters) {
    this.letters = letters;
    for (Row row : rules.rows("analyzers/number-words.txt")) {
      switch (row.cell(1)) {
        case "suffix" -> suffixes.addAll(row.from(2));
        case "ambiguous" -> ambiguous.addAll(row.from(2));
        default -> rows.computeIfAbsent(row.cell(0), language -> new ArrayList<>()).add(row);
      }
    }
  }

  /** The number words of a language, which may be none. */
  public NumberWords wordsOf(String language) {
    return languages.computeIfAbsent(
        language, code -> new NumberWords(code, rows.getOrDefault(code, List.of()), letters));
  }

  /** Adds the form for digits in groups, an ordinal such as "19th" or a roman numeral. */
  public void addFigures(Forms forms, int place, List<NumberWords> languages) {
    String word = forms.folded(place);
    int digits = span(word, "0123456789");
    int value;
    if (digits == word.length()) {
      addGroups(forms, place);
      value = digits <= 4 ? Integer.parseInt(word) : 0;
    } else if (digits > 0) {
      if (!suffixes.contains(word.substring(digits)) || digits > 4) {
        return;
      }
      value = Integer.parseInt(word.substring(0, digits));
    } else {
      value = RomanNumerals.valueAt(forms, place, suffixes);
    }
    if (value > 0) {
      forms.add(Integer.toString(value), place, place, FormKind.NUMBER);
      for (NumberWords language : languages) {
        addConfined(forms, value, place, place, language);
      }
    }
  }

  /** Adds the number, if any, that starts at a word, and returns the last word of it. */
  public int addWords(Forms forms, int first, NumberWords language) {
    NumberWords.SpelledNumber reading = language.read(forms, first);
    if (reading == null) {
      return first;
    }
    String word = forms.folded(first);
    boolean doubtful =
        reading.last() == first
            && !language.language.equals("en")
            && ((word.length() <= SHORT_WORD && word.charAt(0) < 0x80) || ambiguous.contains(word));
    if (doubtful && reading.value() == 1) {
      return first; // an indefinite article, as a rule
    }
    if (doubtful && forms.isQuery()) {
      forms.add(confined(reading.value(), language), first, first, FormKind.STEM);
    } else {
      forms.add(Long.toString(reading.value()), first, reading.last(), FormKind.NUMBER);
      addConfined(forms, reading.value(), first, reading.last(), language);
    }
    if (forms.isQuery()
        && first > 0
        && (reading.ordinal() || reading.value() >= 100)
        && language.articles.contains(forms.folded(first - 1))) {
      forms.add(Long.toString(reading.value()), first - 1, reading.last(), FormKind.NUMBER);
    }
    return reading.last();
  }

  /** The term by which "fire" finds a 4 in a Danish title, and in no other. */
  private static void addConfined(
      Forms forms, long value, int first, int last, NumberWords language) {
    if (forms.purpose == Purpose.TITLE
        && value <= LARGEST_AMBIGUOUS
        && !language.language.equals("en")) {
      forms.add(confined(value, language), first, last, FormKind.STEM);
    }
  }

  private static String confined(long value, NumberWords language) {
    return Long.toString(value) + Forms.LANGUAGE_MARK + language.language;
  }

  /** 20,000, 20.000 and 20 000. */
  private static void addGroups(Forms forms, int first) {
    if (forms.folded(first).length() > 3 || forms.folded(first).charAt(0) == '0') {
      return;
    }
    int last = first;
    while (last - first < MOST_GROUPS && isGroupAfter(forms, last)) {
      last++;
    }
    if (last > first) {
      forms.addJoined(first, last, FormKind.NUMBER);
    }
  }

  private static boolean isGroupAfter(Forms forms, int word) {
    Gap gap = forms.gapAfter(word);
    return (gap == Gap.COMMA || gap == Gap.STOP || gap == Gap.SPACE)
        && forms.folded(word + 1).length() == 3
        && span(forms.folded(word + 1), "0123456789") == 3;
  }

  /** How many characters at the start of a word are among these. */
  static int span(String word, String characters) {
    int length = 0;
    while (length < word.length() && characters.indexOf(word.charAt(length)) >= 0) {
      length++;
    }
    return length;
  }
}
