package org.titledex.numbering;

import java.util.ArrayList;
import java.util.List;
import org.titledex.numbering.NumberToken.TokenRole;
import org.titledex.text.numbers.NumberWords;

/** Finds the numbers that are spelled out: "Book twenty-one", but not "The two towers". */
final class SpelledNumbers {
  private static final int MOST_WORDS = 12;
  private final CaptionWords lexicon;
  private final NumberWords numberWords;

  SpelledNumbers(CaptionWords lexicon, NumberWords numberWords) {
    this.lexicon = lexicon;
    this.numberWords = numberWords;
  }

  /** Turns the first word of each spelled number into that number, and the rest into particles. */
  void read(NumberTokens tokens) {
    NumberToken before = tokens.get(-1);
    for (int at = 0; at < tokens.size(); at++) {
      NumberToken token = tokens.get(at);
      if (token.role == TokenRole.WORD) {
        at = readFrom(tokens, at, before);
      }
      before = token.role == TokenRole.PARTICLE ? before : token;
    }
  }

  /** Returns the place of the number's last word. */
  private int readFrom(NumberTokens tokens, int start, NumberToken before) {
    List<Integer> places = new ArrayList<>(List.of(start));
    for (int at = start + 1; at < Math.min(tokens.size(), start + 2 * MOST_WORDS); at++) {
      TokenRole role = tokens.get(at).role;
      if (partsNumbers(tokens.get(at))) {
        break;
      } else if (role == TokenRole.WORD || role == TokenRole.AND) {
        places.add(at);
      } else if (role != TokenRole.PARTICLE) {
        break;
      }
    }
    NumberWords.SpelledNumber number =
        numberWords.readInAnyLanguage(
            at -> at < places.size() ? tokens.get(places.get(at)).text : null);
    if (number == null) {
      return start;
    }
    int last = places.get(number.words() - 1);
    if (standsAsNumber(tokens, start, last, before)
        && (!number.doubtful() || isPlainlyNumber(tokens, start))) {
      tokens.get(start).become(number.value());
      tokens.list().subList(start + 1, last + 1).forEach(token -> token.role = TokenRole.PARTICLE);
    }
    return last;
  }

  /**
   * "Tome un" and "Primer tomo" are 1, but "Set no. 3" is not the Catalan 7, nor "report to
   * Congress" the Danish 2.
   */
  private boolean isPlainlyNumber(NumberTokens tokens, int at) {
    NumberToken after = tokens.get(at + 1);
    boolean joins = lexicon.canBe(tokens.get(at), TokenRole.TO) && !after.text.isEmpty();
    return after.follows(',') || !(joins || after.isDigits() || tokens.get(at + 2).isDigits());
  }

  private static boolean partsNumbers(NumberToken token) {
    return token.follows(',') || (token.follows('-') && token.gap.length() > 1);
  }

  private static boolean standsAsNumber(
      NumberTokens tokens, int start, int last, NumberToken before) {
    NumberToken token = tokens.get(start);
    NumberToken after = tokens.get(last + 1);
    if (token.isCased() && token.isAttached() && before.isDigits()) {
      return false;
    }
    if (token.isCased() && after.isAttached() && after.isDigits()) {
      return false;
    }
    boolean goesOn = before.role == TokenRole.NUMBER && !before.isDigits();
    boolean joined = before.role == TokenRole.AND || before.role == TokenRole.TO;
    boolean ends = after.text.isEmpty() || after.follows(',') || after.follows('-');
    boolean opens = before.text.isEmpty() || (start == 1 && before.role == TokenRole.WORD);
    return isLabel(before)
        || isLabel(after)
        || goesOn
        || (ends && (opens || joined))
        || (start == 0 && (after.role == TokenRole.AND || after.role == TokenRole.TO));
  }

  private static boolean isLabel(NumberToken token) {
    return token.role == TokenRole.CAPTION
        || token.role == TokenRole.SERIES
        || token.role == TokenRole.NEW_SERIES;
  }
}
