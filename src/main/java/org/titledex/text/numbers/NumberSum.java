package org.titledex.text.numbers;

import java.util.List;
import org.titledex.text.numbers.NumberLanguage.Atom;
import org.titledex.text.numbers.NumberLanguage.Grammar;

/**
 * A number as far as it has been read. Each word either fits what came before, or ends the number:
 *
 * <pre>
 *   word        two  thousand  three  hundred  and  six   five
 *   thousands     0      2000   2000     2000       2000  does not fit: the number is 2306
 *   rest          2         0      3      300        306
 * </pre>
 */
final class NumberSum {
  static final int MOST_WORDS = 12;

  private final NumberLanguage language;
  private final boolean withYears;
  private long thousands;
  private long rest;

  /** The last of thousand, million and the like, or 0. */
  private long scale;

  private boolean started;
  private boolean onlyDigits = true;
  private boolean afterAnd;
  private boolean ordinal;

  /** With years, "nineteen eighty-four" is one number. */
  NumberSum(NumberLanguage language, boolean withYears) {
    this.language = language;
    this.withYears = withYears;
  }

  long value() {
    return thousands + rest;
  }

  boolean isOrdinal() {
    return ordinal;
  }

  /** Whether the last word was an "and". */
  boolean awaitsMore() {
    return afterAnd;
  }

  /** Goes on with a folded word; false if it does not fit, after which the sum is spoilt. */
  boolean addWord(String word) {
    List<Atom> parts = language.split(word);
    for (Atom part : parts) {
      if (!add(part)) {
        return false;
      }
    }
    return parts.size() == 1 || (parts.size() > 1 && !afterAnd);
  }

  private boolean add(Atom atom) {
    if (atom.value() < 0) {
      boolean fits = started && !afterAnd;
      afterAnd = true;
      return fits;
    }
    boolean fits = addDigit(atom.value()) || (mayFollow(atom) && addValue(atom));
    onlyDigits &= atom.value() < 10;
    started = true;
    afterAnd = false;
    ordinal = atom.ordinal();
    return fits;
  }

  /** 二〇二一, and the zero that holds a place in 二百〇五. */
  private boolean addDigit(int value) {
    if (!has(Grammar.PLACES) || value > 9) {
      return false;
    }
    rest = onlyDigits ? rest * 10 + value : rest;
    return onlyDigits || value == 0;
  }

  /** "The first hundred years" has two numbers, "vigésimo primero" one. */
  private boolean mayFollow(Atom atom) {
    return !started
        || (atom.value() > 0
            && value() > 0
            && (!ordinal || atom.ordinal() || has(Grammar.TENS_LAST)));
  }

  private boolean addValue(Atom atom) {
    int value = atom.value();
    return value >= 1000 ? addScale(value) : multiply(value) || fill(value) || endYear(atom);
  }

  private boolean addScale(int value) {
    if (scale == 0 || value < scale) {
      thousands += Math.max(rest, 1) * value;
    } else if (value > scale && has(Grammar.PLACES)) {
      thousands = value() * value; // 三千万
    } else {
      return false;
    }
    rest = 0;
    scale = value;
    return true;
  }

  /** Two hundred, 二十, quatre-vingts. */
  private boolean multiply(int value) {
    long times = value == 100 ? rest : rest % 100;
    boolean multiplies =
        value == 100
            ? times < 100
            : (value == 10 && times < 10 && has(Grammar.PLACES))
                || (value == 20 && times == 4 && has(Grammar.SCORES));
    if (multiplies && times > 0 && !afterAnd) {
      rest += times * (value - 1);
      return true;
    }
    return false;
  }

  /** Adds a value where the number so far has room for it. */
  private boolean fill(int value) {
    long tens = rest % 100;
    boolean inOrder =
        rest == 0 || (tens == 0 && value < 100) || (tens >= 10 && tens % 10 == 0 && value < 10);
    // Einundzwanzig, and al-khāmis ʻashar.
    boolean tensLast =
        tens < 10
            && value < 100
            && ((afterAnd && value >= 20) || (has(Grammar.TENS_LAST) && value % 10 == 0));
    // Soixante-douze.
    boolean afterScore = has(Grammar.SCORES) && (tens == 60 || tens == 80) && value < 20;
    if (inOrder || tensLast || afterScore) {
      rest += value;
      return true;
    }
    return false;
  }

  private boolean endYear(Atom atom) {
    boolean century = withYears && thousands == 0 && rest > 10 && rest <= 20 && !afterAnd;
    if (century && atom.value() >= 10 && atom.value() < 100 && !atom.ordinal()) {
      rest = rest * 100 + atom.value();
      return true;
    }
    return false;
  }

  private boolean has(Grammar grammar) {
    return language.grammar.contains(grammar);
  }
}
