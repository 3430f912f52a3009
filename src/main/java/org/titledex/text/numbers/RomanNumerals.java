package org.titledex.text.numbers;

import java.util.List;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.Word;

/** Tells roman numerals from the many short words that look like them: "di", "mix", "vie". */
public final class RomanNumerals {
  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final List<String> NUMERALS =
      List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");

  private RomanNumerals() {}

  /** The value of a word that is likely a numeral, perhaps with an ordinal's suffix; else 0. */
  static int valueAt(Forms forms, int place, NumberWords words) {
    Word word = forms.words.get(place);
    String folded = word.folded();
    int length = NumberForms.span(folded, "ivxlcdm");
    if (length == 0 || !word.exact().startsWith(folded.substring(0, length))) {
      return 0;
    }
    int small = NumberForms.span(folded, "ivx");
    if (length == folded.length()) {
      return isLikely(forms, place, small == length) ? value(folded) : 0;
    }
    String numeral = folded.substring(0, small);
    return small > 0
            && words.isOrdinalSuffix(folded.substring(small))
            && isLikelyOrdinal(forms, word, numeral)
        ? value(numeral)
        : 0;
  }

  /** In a query, case is no guide. "I" is a pronoun at the start of a text. */
  private static boolean isLikely(Forms forms, int place, boolean onlyIvx) {
    String folded = forms.folded(place);
    boolean capitals = Character.isUpperCase(forms.text.charAt(forms.words.get(place).end() - 1));
    if (folded.length() == 1) {
      boolean pronoun = folded.equals("i") && place == 0 && forms.size() > 1;
      return onlyIvx && !pronoun && (capitals || forms.isQuery());
    }
    return onlyIvx
        || capitals
        || folded.length() > 3
        || (forms.isQuery() && (folded.length() == 3 || folded.contains("x")));
  }

  /** "VIe" and "xixe" are ordinals; "Vie", "VIE" and "Ist" are not. */
  private static boolean isLikelyOrdinal(Forms forms, Word word, String numeral) {
    boolean capitalsThenSuffix =
        Character.isUpperCase(
                forms.text.charAt(Math.min(word.start() + numeral.length(), word.end()) - 1))
            && Character.isLowerCase(forms.text.charAt(word.end() - 1));
    if (numeral.length() == 1) {
      return (capitalsThenSuffix || forms.isQuery())
          && (word.folded().equals("ier")
              || (word.folded().endsWith("e")
                  && word.folded().length() == 2
                  && !numeral.equals("i")));
    }
    return capitalsThenSuffix || numeral.length() > 2 || numeral.contains("x");
  }

  /** The value of a numeral in lower case, or 0 if it is none. */
  public static int value(String numeral) {
    int value = 0;
    int at = 0;
    for (int i = 0; i < VALUES.length; i++) {
      String part = NUMERALS.get(i);
      int most = i % 4 == 0 ? 4 : 1; // IIII is found on old title pages
      for (int n = 0; n < most && numeral.startsWith(part, at); n++) {
        value += VALUES[i];
        at += part.length();
      }
    }
    return at == numeral.length() ? value : 0;
  }
}
