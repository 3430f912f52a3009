package org.titledex.text.filing;

import com.ibm.icu.lang.UScript;
import org.titledex.text.Openings;

/**
 * Rewrites a title so that a collator files it word by word: one space between words, {@link
 * #MAIN_END} after the main title, and no other punctuation. "Sea-birds' nests : 1,001 (new) finds"
 * becomes "Sea birds nests|1001 new finds". Chinese, Japanese and Korean have no spaces, since
 * cataloguers and readers put them in different places.
 */
final class FilingWords {
  /** Collates below everything, even a space. */
  static final char MAIN_END = '\uFFFE';

  /** Accents that stand for + and #, which so keep "C++" apart from "C" without moving it. */
  private static final char PLUS = '\u031F';

  private static final char SHARP = '\u0359';

  private static final char HOOK_ABOVE = '\u0309';
  private static final char DOT_BELOW = '\u0323';

  private static final String PARTING = "./\\_|…⁄。．／・\u0085";

  private static final int FIRST_UNSPACED = 0x3000;

  private FilingWords() {}

  /** The text to collate. A title of nothing but signs files by those signs. */
  static String of(FilingText title, CharacterForms characters) {
    String text = title.text();
    int mainEnd = title.mainEnd();
    StringBuilder words = new StringBuilder(text.length());
    boolean inMain = true;
    char gap = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (inMain
          && words.length() > 0
          && (at >= mainEnd || (c == ':' && text.startsWith(" ", at + 1)) || c == '：')) {
        inMain = false;
        gap = MAIN_END;
      }
      boolean inWord = gap == 0 && words.length() > 0;
      if (files(c, inWord)) {
        if (words.length() > 0) {
          appendGap(words, gap, c);
        }
        gap = 0;
        if (c >= FIRST_UNSPACED && Character.isIdeographic(c)) {
          words.append(characters.of(c));
        } else {
          append(words, c);
        }
      } else if (inWord && (c == '+' || c == '#' || c == '♯') && endsWord(text, at)) {
        words.append(c == '+' ? PLUS : SHARP);
      } else if (gap == 0 && partsWords(text, at, c)) {
        gap = ' ';
      }
      at += Character.charCount(c);
    }
    return words.length() > 0 ? words.toString() : text.replace(MAIN_END, ' ').strip();
  }

  /** Whatever the text has, there is a space where such a script starts or ends and none within. */
  private static void appendGap(StringBuilder words, char gap, int next) {
    boolean before = isUnspaced(words.codePointBefore(words.length()));
    boolean after = isUnspaced(next);
    if (gap == MAIN_END || (gap != 0 && !before && !after)) {
      words.append(gap);
    } else if (before != after && Character.isLetterOrDigit(next)) {
      words.append(' ');
    }
  }

  private static boolean isUnspaced(int c) {
    if (c < FIRST_UNSPACED) {
      return false;
    }
    int script = UScript.getScript(c);
    return script == UScript.HAN
        || script == UScript.HIRAGANA
        || script == UScript.KATAKANA
        || script == UScript.HANGUL
        || "ーｰﾞﾟ\u3099\u309A".indexOf(c) >= 0;
  }

  /** Catalogs write or omit the hamza on an alif at will, so it counts only as an accent. */
  private static void append(StringBuilder words, int c) {
    switch (c) {
      case 'أ' -> words.append('ا').append(HOOK_ABOVE);
      case 'إ' -> words.append('ا').append(DOT_BELOW);
      case 'ٱ' -> words.append('ا');
      default -> words.appendCodePoint(c);
    }
  }

  private static boolean files(int c, boolean inWord) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> inWord && !isLigature(c);
      case Character.LETTER_NUMBER, Character.OTHER_NUMBER, Character.PRIVATE_USE -> true;
      // Letters newer than the Java runtime are unassigned to it.
      case Character.UNASSIGNED -> c > 0xFFFF;
      default -> Openings.isLetter(c);
    };
  }

  /** Romanized Russian ties letters in two ways, or not at all. */
  private static boolean isLigature(int c) {
    return c == 0x361 || (c >= 0xFE20 && c <= 0xFE23);
  }

  private static boolean endsWord(String text, int at) {
    return at + 1 == text.length() || !Character.isLetterOrDigit(text.charAt(at + 1));
  }

  private static boolean partsWords(String text, int at, int c) {
    if (c == ' '
        || PARTING.indexOf(c) >= 0
        || Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.DASH_PUNCTUATION) {
      return true;
    }
    // "10:30" is two numbers, but "1,001" is one.
    boolean thousands =
        (c == ',' || c == '٬')
            && isDigit(text, at + 2)
            && isDigit(text, at + 3)
            && !isDigit(text, at + 4);
    return isDigit(text, at - 1) && isDigit(text, at + 1) && !thousands;
  }

  private static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && Character.isDigit(text.charAt(at));
  }
}
