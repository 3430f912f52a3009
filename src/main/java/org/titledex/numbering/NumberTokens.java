package org.titledex.numbering;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The tokens of one number, in order. */
final class NumberTokens {
  private static final String UNWRITTEN = "'\"`´‘’“”ʻʼʾʿʹʺ׳״΄[]<>";

  private final List<NumberToken> tokens = new ArrayList<>();
  private final NumberToken edge = new NumberToken("", " ", false, false);

  /** Splits text wherever letters, digits and punctuation meet, and at each Han character. */
  NumberTokens(String written) {
    edge.role = NumberToken.TokenRole.PARTICLE;
    String text = plain(written);
    StringBuilder gap = new StringBuilder(" ");
    int depth = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (!Character.isLetterOrDigit(c) && !isHan(c)) {
        depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
        gap.append(c);
        at++;
        continue;
      }
      int end = endOfRun(text, at);
      String run = text.substring(at, end);
      boolean capitals = Character.isUpperCase(c) && Character.isUpperCase(text.charAt(end - 1));
      tokens.add(new NumberToken(lower(run), gap.toString(), capitals, depth > 0));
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

  /** A word of a rule file as a token would have it. */
  static String fold(String word) {
    return lower(plain(word));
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
      if (Character.isDigit(first) ? !Character.isDigit(c) : !Character.isLetter(c) || isHan(c)) {
        break;
      }
      end++;
    }
    return end;
  }

  private static String lower(String run) {
    return run.toLowerCase(Locale.ROOT)
        .replace('ł', 'l')
        .replace('ø', 'o')
        .replace('đ', 'd')
        .replace('ı', 'i')
        .replace('ς', 'σ')
        .replace("ß", "ss");
  }

  /** The text without accents, quotes and brackets, and with ASCII digits, dashes and spaces. */
  private static String plain(String written) {
    String text = isAscii(written) ? written : decomposed(written);
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (Character.getType(c)) {
        case Character.DECIMAL_DIGIT_NUMBER -> plain.append(Character.digit(c, 10));
        case Character.DASH_PUNCTUATION -> plain.append('-');
        case Character.SPACE_SEPARATOR, Character.CONTROL -> plain.append(' ');
        case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.FORMAT -> {}
        default -> {
          if (UNWRITTEN.indexOf(c) < 0) {
            plain.append(c == '،' || c == '、' ? ',' : c == '~' || c == '−' ? '-' : c);
          }
        }
      }
    }
    return plain.toString();
  }

  private static String decomposed(String written) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < written.length(); at++) {
      char c = written.charAt(at);
      boolean afterDigit = at > 0 && Character.isDigit(written.charAt(at - 1));
      if (c == '½') {
        text.append(afterDigit ? ".5" : " .5");
      } else if (Character.getType(c) == Character.OTHER_NUMBER && afterDigit) {
        text.append('.').append(c); // "353²" is not 3532
      } else if (!((c == 'º' || c == 'ª') && (afterDigit || written.startsWith(".", at - 1)))) {
        text.append(c);
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
