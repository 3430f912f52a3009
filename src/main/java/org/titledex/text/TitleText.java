package org.titledex.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Tidies the text of a title for display. */
public final class TitleText {
  private static final String ISBD_PUNCTUATION = "/:;=,،؛／：；＝，";

  /** Abbreviations that their shape does not give away, as that of "Jr." or "N.Y." does. */
  private static final Set<String> ABBREVIATIONS =
      Set.of("etc", "inc", "co", "corp", "bros", "esq", "dept", "al");

  private static final char FIRST_COMBINING_MARK = 0x300;

  private TitleText() {}

  /**
   * The text in NFC with white space collapsed, and without non-sort marks, control characters or
   * dangling ISBD punctuation. The mark {@code @} is left to filing, which can tell it from a real
   * one.
   */
  public static String clean(String raw) {
    String text = tidy(NonSortMarks.remove(raw));
    int start = 0;
    while (start + 2 < text.length()
        && ISBD_PUNCTUATION.indexOf(text.charAt(start)) >= 0
        && text.charAt(start + 1) == ' ') {
      start += 2;
    }
    int end = text.length();
    while (end > start && dangles(text, end - 1)) {
      end--;
    }
    return end == start ? text : text.substring(start, end);
  }

  /** The text in NFC, with white space collapsed and without control characters. */
  public static String tidy(String raw) {
    if (isTidy(raw)) {
      return raw;
    }
    char[] kept = new char[raw.length()];
    int length = 0;
    boolean composed = true;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c > ' ' && c < 0x7F) {
        kept[length++] = c;
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85) {
        if (length > 0 && kept[length - 1] != ' ') {
          kept[length++] = ' ';
        }
      } else if (!isControl(c)) {
        kept[length++] = c;
        composed &= c < FIRST_COMBINING_MARK;
      }
    }
    String text = new String(kept, 0, length > 0 && kept[length - 1] == ' ' ? length - 1 : length);
    return composed ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Whether it is printable ASCII with single spaces between words, as most text is. */
  private static boolean isTidy(String text) {
    char last = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 0x7F || (c == ' ' && last == ' ')) {
        return false;
      }
      last = c;
    }
    return last != ' ';
  }

  /** Whether a character is unseen and spells nothing; the joiners of Persian and Hindi do. */
  static boolean isControl(char c) {
    int type = Character.getType(c);
    return type == Character.CONTROL || (type == Character.FORMAT && c != 0x200C && c != 0x200D);
  }

  private static boolean dangles(String text, int at) {
    char c = text.charAt(at);
    return c == '.' ? isFullStop(text, at) : c == ' ' || ISBD_PUNCTUATION.indexOf(c) >= 0;
  }

  /** Whether a period only closes the title, and belongs to no ellipsis or abbreviation. */
  private static boolean isFullStop(String text, int at) {
    if (text.startsWith("..", at - 2)) {
      return text.startsWith("...", at - 3);
    }
    int start = at;
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    String word = text.substring(start, at);
    if (word.isEmpty() || word.length() > 4) {
      return true;
    }
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if (before == '.') {
      return word.length() > 2;
    }
    if (before != ' ' && before != '(') {
      return true;
    }
    if (word.length() == 1) {
      return !Character.isUpperCase(word.charAt(0)) || "IVX".contains(word);
    }
    boolean contraction =
        Character.isUpperCase(word.charAt(0))
            && "AEIOUY".indexOf(word.charAt(0)) < 0
            && word.chars().skip(1).allMatch(c -> "bcdfghjklmnpqrstvwxz".indexOf(c) >= 0);
    return !contraction && !ABBREVIATIONS.contains(word.toLowerCase(Locale.ROOT));
  }
}
