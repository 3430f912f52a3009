package org.titledex.text.numbers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Forms.Gap;
import org.titledex.text.words.Purpose;
import org.titledex.text.words.Wording.FormKind;

/** Gives every number its digits as a form, however it is written. */
public final class NumberForms {
  private static final int MOST_GROUPS = 5;

  /** No number above this is said in a word that is short or ambiguous. */
  private static final int LARGEST_AMBIGUOUS = 1000;

  private final NumberWords words;

  public NumberForms(NumberWords words) {
    this.words = words;
  }

  /** The number words of a language, which may be none. */
  public NumberLanguage wordsOf(String language) {
    return words.of(language);
  }

  /**
   * Adds the form for digits in groups, a fraction, an ordinal such as "19th" or a roman numeral.
   */
  public void addFigures(Forms forms, int place, List<NumberLanguage> languages) {
    String word = forms.folded(place);
    int digits = span(word, "0123456789");
    int value;
    if (digits == word.length()) {
      addGroups(forms, place);
      addFraction(forms, place);
      value = digits <= 4 ? Integer.parseInt(word) : 0;
    } else if (digits > 0) {
      if (!words.isOrdinalSuffix(word.substring(digits)) || digits > 4) {
        return;
      }
      value = Integer.parseInt(word.substring(0, digits));
    } else {
      value = RomanNumerals.valueAt(forms, place, words);
    }
    if (value > 0) {
      forms.add(Integer.toString(value), place, place, FormKind.NUMBER);
      for (NumberLanguage language : languages) {
        addConfined(forms, value, place, place, language);
      }
    }
  }

  /** Adds the number, if any, that starts at a word, and returns the last word of it. */
  public int addWords(Forms forms, int first, NumberLanguage language) {
    NumberWords.SpelledNumber number = read(forms, first, language);
    // A doubtful 1 is as a rule an indefinite article.
    if (number == null || (number.doubtful() && number.value() == 1)) {
      return first;
    }
    int last = first + number.words() - 1;
    if (number.doubtful() && forms.isQuery()) {
      forms.add(confined(number.value(), language), first, first, FormKind.STEM);
    } else {
      forms.add(Long.toString(number.value()), first, last, FormKind.NUMBER);
      addConfined(forms, number.value(), first, last, language);
    }
    if (forms.isQuery()
        && first > 0
        && (number.ordinal() || number.value() >= 100)
        && language.articles.contains(forms.folded(first - 1))) {
      forms.add(Long.toString(number.value()), first - 1, last, FormKind.NUMBER);
    }
    return last;
  }

  /** Adds the numbers in Chinese characters, which Japanese and Korean use too: 二十, 一九八四. */
  public void addCharacters(Forms forms) {
    NumberLanguage chinese = words.of("zh");
    for (int first = 0; first < forms.size(); first++) {
      NumberWords.SpelledNumber number = read(forms, first, chinese);
      if (number != null) {
        int last = first + number.words() - 1;
        forms.add(Long.toString(number.value()), first, last, FormKind.NUMBER);
        first = last;
      }
    }
  }

  private NumberWords.@Nullable SpelledNumber read(
      Forms forms, int first, NumberLanguage language) {
    return language.begins(forms.folded(first))
        ? words.read(
            language,
            at -> at == 0 || forms.runsOn(first + at - 1) ? forms.folded(first + at) : null)
        : null;
  }

  /** The term by which "fire" finds a 4 in a Danish title, and in no other. */
  private static void addConfined(
      Forms forms, long value, int first, int last, NumberLanguage language) {
    if (forms.purpose == Purpose.TITLE
        && value <= LARGEST_AMBIGUOUS
        && !language.code.equals("en")) {
      forms.add(confined(value, language), first, last, FormKind.STEM);
    }
  }

  private static String confined(long value, NumberLanguage language) {
    return Long.toString(value) + Forms.LANGUAGE_MARK + language.code;
  }

  /** "1/2" gets the term that is the folded text of ½. */
  private static void addFraction(Forms forms, int first) {
    if (forms.gapAfter(first) != Gap.STOP
        || forms.folded(first).length() > 1
        || "/⁄".indexOf(forms.text.charAt(forms.words.get(first).end())) < 0) {
      return;
    }
    String below = forms.folded(first + 1);
    if (below.length() <= 2 && span(below, "0123456789") == below.length()) {
      forms.add(forms.folded(first) + "/" + below, first, first + 1, FormKind.NUMBER);
    }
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
