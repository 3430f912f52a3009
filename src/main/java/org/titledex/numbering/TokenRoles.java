package org.titledex.numbering;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.titledex.numbering.NumberToken.TokenRole;
import org.titledex.text.numbers.NumberWords;
import org.titledex.text.numbers.RomanNumerals;

/**
 * Decides what each word of a number means, from its spelling and its neighbors. The same letters
 * play many parts:
 *
 * <pre>
 *   v. 3         CAPTION NUMBER
 *   pt. V        CAPTION NUMBER        a roman numeral
 *   530-V        NUMBER CODE           attached to digits
 *   2d ser., 4   NUMBER PARTICLE SERIES NUMBER
 *   Bd. 3 bis 5  CAPTION NUMBER TO NUMBER
 *   9 bis        NUMBER ADDITION
 * </pre>
 *
 * Three passes decide: the words of the rule file, then numbers in words, then roman numerals and
 * codes among what is left.
 */
final class TokenRoles {
  private final CaptionWords lexicon;
  private final SpelledNumbers spelledNumbers;

  TokenRoles(CaptionWords lexicon, NumberWords numberWords) {
    this.lexicon = lexicon;
    spelledNumbers = new SpelledNumbers(lexicon, numberWords);
  }

  /** Gives each token its role; those that mean nothing become particles. */
  void assign(NumberTokens tokens) {
    boolean[] nearDigits = attachedToDigits(tokens);
    for (int at = 0; at < tokens.size(); at++) {
      NumberToken token = tokens.get(at);
      if (token.role == TokenRole.WORD) {
        token.role = roleOf(tokens, at, nearDigits[at]);
      } else if (token.role == TokenRole.NUMBER && isThousands(tokens, at)) {
        tokens.get(at - 1).value += token.text;
        token.role = TokenRole.PARTICLE;
      }
    }
    spelledNumbers.read(tokens);
    NumberToken before = tokens.get(-1);
    for (int at = 0; at < tokens.size(); at++) {
      NumberToken token = tokens.get(at);
      if (token.role == TokenRole.WORD) {
        settle(token, before, tokens.get(at + 1), nearDigits[at]);
      }
      before = token.role == TokenRole.PARTICLE ? before : token;
    }
  }

  /** The role of a word that the lexicon knows and that stands where it could play it. */
  private TokenRole roleOf(NumberTokens tokens, int at, boolean nearDigits) {
    NumberToken before = tokens.get(at - 1);
    NumberToken token = tokens.get(at);
    NumberToken after = tokens.get(at + 1);
    Set<TokenRole> roles = lexicon.roles(token);
    if (roles.isEmpty()) {
      return TokenRole.WORD;
    }
    if (roles.contains(TokenRole.ORDINAL) && isOrdinalEnding(before, token, after)) {
      before.ordinal = true;
      return TokenRole.PARTICLE;
    }
    if (roles.contains(TokenRole.PARTICLE) && isParticle(before, token, after, nearDigits)) {
      return TokenRole.PARTICLE;
    }
    if (!nearDigits && isNewSeries(token, after)) {
      after.role = TokenRole.PARTICLE;
      return TokenRole.NEW_SERIES;
    }
    if (roles.contains(TokenRole.NEW) && before.role == TokenRole.SERIES && !token.isLetter()) {
      before.role = TokenRole.NEW_SERIES;
      return TokenRole.PARTICLE;
    }
    if (roles.contains(TokenRole.CAPTION) && isCaption(before, token, after, nearDigits)) {
      after.afterPlural = roles.contains(TokenRole.PLURAL);
      return TokenRole.CAPTION;
    }
    boolean inCode = token.isCased() && nearDigits && (token.inCapitals || token.isLetter());
    if (roles.contains(TokenRole.ADDITION)
        && !inCode
        && !(roles.contains(TokenRole.TO) && after.isDigits())) {
      token.value = Integer.toString(lexicon.addition(token));
      return TokenRole.ADDITION;
    }
    boolean inAcronym = token.inCapitals && token.isAttached();
    if (roles.contains(TokenRole.MONTH) && !inCode && !inAcronym && isDate(tokens, at)) {
      token.value = Integer.toString(lexicon.month(token));
      return TokenRole.MONTH;
    }
    return nearDigits && token.isCased() ? TokenRole.WORD : freeRole(roles, before, token, after);
  }

  private TokenRole freeRole(
      Set<TokenRole> roles, NumberToken before, NumberToken token, NumberToken after) {
    if (roles.contains(TokenRole.NEW_SERIES)) {
      return TokenRole.NEW_SERIES;
    }
    boolean abbreviated = before.isDigits() && token.follows('.') && after.follows('.');
    if (roles.contains(TokenRole.SERIES) && (!token.isLetter() || abbreviated)) {
      return TokenRole.SERIES;
    }
    if (!before.text.isEmpty() && !after.text.isEmpty() && !token.inCapitals) {
      for (TokenRole joiner : List.of(TokenRole.AND, TokenRole.TO, TokenRole.OF)) {
        if (roles.contains(joiner) && before.role != TokenRole.CAPTION) {
          return joiner;
        }
      }
    }
    return TokenRole.WORD;
  }

  /** "3rd" and "4e sér.", but not "2d" or "21-ST". */
  private boolean isOrdinalEnding(NumberToken before, NumberToken token, NumberToken after) {
    boolean afterRoman = token.gap.isEmpty() && RomanNumerals.value(before.text) > 0;
    if (!(before.isDigits() || afterRoman) || !(token.isAttached() || token.gap.equals(":"))) {
      return false;
    }
    boolean named =
        lexicon.canBe(after, TokenRole.CAPTION) || lexicon.canBe(after, TokenRole.SERIES);
    return (named && after.gap.equals(" ") && !token.inCapitals)
        || (token.gap.isEmpty()
            && token.text.length() > 1
            && !lexicon.canBe(token, TokenRole.ADDITION))
        || (token.gap.equals("-") && token.text.charAt(0) >= 0x80 && !token.inCapitals);
  }

  private static boolean isParticle(
      NumberToken before, NumberToken token, NumberToken after, boolean nearDigits) {
    if (token.text.length() > 2) {
      return !nearDigits;
    }
    boolean prefix = after.gap.equals("-") && !token.isLetter();
    boolean suffix = token.gap.equals("-") && !before.isDigits() && before.text.length() > 3;
    return !token.inCapitals && (nearDigits ? prefix && !token.isAttached() : prefix || suffix);
  }

  private boolean isNewSeries(NumberToken token, NumberToken after) {
    return lexicon.canBe(token, TokenRole.NEW)
        && lexicon.canBe(after, TokenRole.SERIES)
        && !after.isAttached();
  }

  private boolean isCaption(
      NumberToken before, NumberToken token, NumberToken after, boolean nearDigits) {
    boolean last = after.text.isEmpty();
    if (!token.isCased()) {
      return true;
    }
    boolean abbreviated = !last && after.gap.startsWith(".");
    boolean looksLikeCode = token.inCapitals || token.isLetter();
    if (nearDigits && token.isAttached()) {
      return !last && (abbreviated ? !token.inCapitals : !looksLikeCode && !after.isAttached());
    }
    if (looksLikeCode && after.isAttached() && !after.gap.isEmpty()) {
      return false;
    }
    if (!token.isLetter()) {
      return !(last && before.role == TokenRole.CAPTION && RomanNumerals.value(token.text) > 0);
    }
    if (last || after.follows(',') || (before.role == TokenRole.CAPTION && token.inCapitals)) {
      return false;
    }
    return abbreviated || !token.inCapitals || !lexicon.needsPeriod(token);
  }

  /** A month needs digits near it. */
  private static boolean isDate(NumberTokens tokens, int at) {
    for (int near = at - 1; near <= at + 2; near++) {
      if (tokens.get(near).isDigits()) {
        return true;
      }
    }
    return false;
  }

  /** "1,024", but not "13,19" or "101,102". */
  private static boolean isThousands(NumberTokens tokens, int at) {
    NumberToken before = tokens.get(at - 1);
    return tokens.get(at).gap.equals(",")
        && tokens.get(at).text.length() == 3
        && before.isDigits()
        && before.text.length() <= 2
        && before.text.charAt(0) != '0'
        && !before.follows(',')
        && !tokens.get(at + 1).gap.equals(",");
  }

  /** Makes an unknown word a roman numeral or a code, where it looks like one. */
  private static void settle(
      NumberToken token, NumberToken before, NumberToken after, boolean nearDigits) {
    int roman = RomanNumerals.value(token.text);
    if (roman > 0 && isRoman(token, roman, before, after)) {
      token.become(roman);
      token.roman = true;
    } else if (token.inCapitals || token.isLetter() || (nearDigits && token.isCased())) {
      token.role = TokenRole.CODE;
    }
  }

  private static boolean isRoman(
      NumberToken token, int value, NumberToken before, NumberToken after) {
    if (token.isAttached() ? !before.roman || token.gap.isEmpty() : before.role == TokenRole.CODE) {
      return false;
    }
    if (after.isAttached() && RomanNumerals.value(after.text) == 0) {
      // "XII/3" and "IVa", but not the map "I-1524" or the report "CD-15".
      return value < 90
          && value != 50
          && (after.isDigits()
              ? !after.gap.isEmpty() && (after.text.length() < 3 || !token.isLetter())
              : after.isLetter() || after.role == TokenRole.PARTICLE);
    }
    if (token.isLetter()) {
      if (before.role != TokenRole.CAPTION && after.gap.equals(" ") && after.whole() >= 100) {
        return false;
      }
      return value <= 10 || (value == 50 && before.role != TokenRole.NUMBER && !after.isDigits());
    }
    return value < 90 || before.role != TokenRole.NUMBER;
  }

  /** Which tokens are in a run with digits, such as "GAO-18-644T". */
  private static boolean[] attachedToDigits(NumberTokens tokens) {
    boolean[] near = new boolean[tokens.size()];
    for (int start = 0, end; start < near.length; start = end) {
      boolean digits = tokens.get(start).isDigits();
      for (end = start + 1; tokens.get(end).isAttached(); end++) {
        digits |= tokens.get(end).isDigits();
      }
      Arrays.fill(near, start, end, digits);
    }
    return near;
  }
}
