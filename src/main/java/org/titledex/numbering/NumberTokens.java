package org.titledex.numbering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.titledex.text.folding.FoldedLetter;
import org.titledex.text.folding.FoldedLetter.LetterRole;
import org.titledex.text.folding.Letters;

/** The tokens of one number, in order. */
final class NumberTokens {
  private static final String UNWRITTEN = "\"“”΄[]<>";

  private final List<NumberToken> tokens = new ArrayList<>();
  private final NumberToken edge = new NumberToken("", " ", false, false);

  /** Splits text wherever letters, digits and punctuation meet, and at each Han character. */
  NumberTokens(String written, Letters letters) {
    edge.role = NumberToken.TokenRole.PARTICLE;
    String text = plain(written, letters);
    StringBuilder gap = new StringBuilder(" ");
    int depth = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (!Character.isDigit(c) && !isLetter(c)) {
        depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
        gap.append(c);
        at++;
        continue;
      }
      int end = endOfRun(text, at);
      String run = text.substring(at, end);
      boolean capitals = Character.isUpperCase(c) && Character.isUpperCase(text.charAt(end - 1));
      tokens.add(new NumberToken(letters.fold(run), gap.toString(), capitals, depth > 0));
      gap.setLength(0);
      at = end;
    }
  }

  int size() {
    return tokens.size();
  }

  /** The token at a place; past either end, an empty particle. */
  NumberToken get(int place) {
    return place < 0 || place >= tokens.size() ? edge : tokens.get(place);
  }

  List<NumberToken> list() {
    return tokens;
  }

  static boolean isHan(char c) {
    return c >= 0x3000 && Character.isIdeographic(c);
  }

  private static int endOfRun(String text, int start) {
    char first = text.charAt(start);
    int end = start;
    while (end < text.length() && "IVX".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    if (end > start + 1 && end < text.length() && Character.isLowerCase(text.charAt(end))) {
      return end; // "IVa", "IIe"
    }
    end = start + 1;
    while (end < text.length() && !isHan(first)) {
      char c = text.charAt(end);
      if (Character.isDigit(first) ? !Character.isDigit(c) : !isLetter(c) || isHan(c)) {
        break;
      }
      end++;
    }
    return end;
  }

  /** The marks that folding keeps are the vowels of Indic scripts. */
  private static boolean isLetter(char c) {
    int type = Character.getType(c);
    return Character.isLetter(c)
        || isHan(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** The text folded but for its capitals, without quotes and brackets, and with ASCII dashes. */
  private static String plain(String written, Letters letters) {
    String text = written.chars().allMatch(c -> c < 0x80) ? written : Letters.compose(written);
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      FoldedLetter letter = letters.of(c);
      if (letter.role() == LetterRole.SPACE || Character.isISOControl(c)) {
        plain.append(' ');
      } else if (c < 0x80 && letter.role() == LetterRole.LETTER) {
        plain.append(c);
      } else if (letter.role() == LetterRole.SYMBOL || c == '·') {
        plain.append(punctuation(c == '·' ? "." : letter.folded()));
      } else {
        plain.append(spelling(c, at == 0 ? ' ' : text.charAt(at - 1), letter));
      }
    }
    return plain.toString();
  }

  private static String punctuation(String mark) {
    char c = mark.charAt(0);
    if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '~' || c == '−') {
      return "-";
    }
    return c == '،' || c == '、' ? "," : UNWRITTEN.indexOf(c) >= 0 ? "" : mark;
  }

  /** Raised and fractional signs mean what their place says: "353²" is not 3532, nor "N⁰ 1" 0. */
  private static String spelling(char c, char before, FoldedLetter letter) {
    boolean afterDigit = Character.isDigit(before);
    if (c == '½') {
      return afterDigit ? ".5" : " 0.5";
    }
    if (c == '⁰' && Character.isLetter(before)) {
      return "o";
    }
    if (c == 'º' || c == 'ª' || c == '⁰') {
      return afterDigit || before == '.' ? "" : letter.folded();
    }
    if (afterDigit && Character.getType(c) == Character.OTHER_NUMBER) {
      return "." + letter.folded();
    }
    return Character.isUpperCase(c) ? letter.folded().toUpperCase(Locale.ROOT) : letter.folded();
  }
}
