package org.titledex.numbering;

import org.jspecify.annotations.Nullable;
import org.titledex.numbering.NumberToken.TokenRole;

/** Finds the numbers that are spelled out: "Book twenty-one", but not "The two towers". */
final class SpelledNumbers {
  private final CaptionWords lexicon;
  private final WrittenNumbers numberWords;

  SpelledNumbers(CaptionWords lexicon, WrittenNumbers numberWords) {
    this.lexicon = lexicon;
    this.numberWords = numberWords;
  }

  /** Turns the first word of each spelled number into that number, and the rest into particles. */
  void read(NumberTokens tokens) {
    NumberToken before = tokens.get(-1);
    for (int at = 0; at < tokens.size(); at++) {
      NumberToken token = tokens.get(at);
      WrittenNumbers.NumberWord word = wordAt(token);
      if (word != null) {
        at = readFrom(tokens, at, word, before);
      }
      before = token.role == TokenRole.PARTICLE ? before : token;
    }
  }

  /** Returns the place of the number's last word. */
  private int readFrom(
      NumberTokens tokens, int start, WrittenNumbers.NumberWord first, NumberToken before) {
    long sum = first.value();
    int last = start;
    boolean afterAnd = false;
    for (int at = start + 1; at < tokens.size() && !partsNumbers(tokens.get(at)); at++) {
      NumberToken token = tokens.get(at);
      if (token.role == TokenRole.PARTICLE || token.role == TokenRole.AND) {
        afterAnd |= token.role == TokenRole.AND;
        continue;
      }
      WrittenNumbers.NumberWord next = wordAt(token);
      long more = next == null ? -1 : WrittenNumbers.combine(sum, next, afterAnd);
      if (next != null && isNextHanDigit(tokens, start, at, next) && sum < 1_000_000) {
        more = sum * 10 + next.value();
      }
      boolean range = sum < 10 && more == sum + 10 && at == last + 1 && token.follows('-');
      if (more < 0 || range) {
        break;
      }
      sum = more;
      last = at;
      afterAnd = false;
    }
    if (standsAsNumber(tokens, start, last, before)) {
      tokens.get(start).become(sum);
      tokens.list().subList(start + 1, last + 1).forEach(token -> token.role = TokenRole.PARTICLE);
    }
    return last;
  }

  private static boolean partsNumbers(NumberToken token) {
    return token.follows(',') || (token.follows('-') && token.gap.length() > 1);
  }

  /** "二〇二一" is written digit by digit. */
  private boolean isNextHanDigit(
      NumberTokens tokens, int start, int at, WrittenNumbers.NumberWord next) {
    if (next.value() > 9
        || !tokens.get(at).gap.isEmpty()
        || !NumberTokens.isHan(tokens.get(at).text.charAt(0))) {
      return false;
    }
    for (NumberToken token : tokens.list().subList(start, at)) {
      WrittenNumbers.NumberWord word = wordAt(token);
      if (word == null || word.value() > 9) {
        return false;
      }
    }
    return true;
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

  private WrittenNumbers.@Nullable NumberWord wordAt(NumberToken token) {
    if (token.role != TokenRole.WORD) {
      return null;
    }
    WrittenNumbers.NumberWord word = numberWords.find(token.text);
    return word != null
        ? word
        : numberWords.findCompound(
            token.text,
            text -> lexicon.canBe(new NumberToken(text, "", false, false), TokenRole.AND));
  }
}
