package org.titledex.text.numbers;

import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.FormKind;

/** Gives digits for numbers in Chinese characters: 二十 and 一九八四. */
public final class HanNumbers {
  private static final String DIGITS = "〇一二三四五六七八九";
  private static final String POWERS = "十百千万";
  private static final int MOST_CHARACTERS = 12;

  private HanNumbers() {}

  public static void addTo(Forms forms) {
    for (int first = 0, last = 0; first < forms.size(); first = ++last) {
      if (isNumeral(forms.folded(first))) {
        while (forms.runsOn(last) && isNumeral(forms.folded(last + 1))) {
          last++;
        }
        if (last - first < MOST_CHARACTERS) {
          forms.add(Long.toString(value(forms, first, last)), first, last, FormKind.NUMBER);
        }
      }
    }
  }

  private static boolean isNumeral(String character) {
    return character.length() == 1
        && (character.equals("零") || DIGITS.contains(character) || POWERS.contains(character));
  }

  private static long value(Forms forms, int first, int last) {
    long total = 0;
    long digits = 0;
    for (int i = first; i <= last; i++) {
      int power = POWERS.indexOf(forms.folded(i)) + 1;
      if (power == 0) {
        digits = digits * 10 + Math.max(0, DIGITS.indexOf(forms.folded(i)));
      } else {
        long unit = Math.round(Math.pow(10, power));
        total =
            power == POWERS.length()
                ? Math.max(total + digits, 1) * unit
                : total + Math.max(digits, 1) * unit;
        digits = 0;
      }
    }
    return total + digits;
  }
}
