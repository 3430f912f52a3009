package org.titledex.text;

/** Reads the first words of a title, where its non-sort start may end. */
public final class Openings {
  private static final String APOSTROPHES = "'’‘ʼʻ`´";

  private Openings() {}

  /** Whether a character is a letter or digit that files; ayn, alif and primes do not. */
  public static boolean isLetter(int c) {
    return Character.isLetterOrDigit(c) && (c < 0x2B9 || c > 0x2FF);
  }

  /** The place of the first letter or digit from here on, or the text's length. */
  public static int firstLetter(String text, int from) {
    int at = from;
    while (at < text.length() && !isLetter(text.codePointAt(at))) {
      at++;
    }
    return at;
  }

  /** Whether a place has part of one word on both sides. */
  public static boolean insideWord(String text, int at) {
    return at > 0
        && at < text.length()
        && inWord(text.codePointBefore(at))
        && inWord(text.codePointAt(at));
  }

  /**
   * Where filing starts after a cut: past spaces and hyphens, but before a quotation mark, bracket
   * or ayn that opens the next word.
   */
  public static int settle(String text, int cut) {
    int at = firstLetter(text, cut);
    while (at > 0 && opensWord(text, at - 1)) {
      at--;
    }
    return text.startsWith("« ", at - 2) ? at - 2 : at;
  }

  /**
   * Where a pattern ends if the text has it at this place, else -1. Lower case in the pattern
   * stands for either case, and apostrophes and hyphens for all their kinds.
   */
  public static int match(String text, int start, String pattern) {
    int at = start;
    for (int i = 0; i < pattern.length(); i++) {
      if (at == text.length()) {
        return -1;
      }
      char c = text.charAt(at++);
      if (c != pattern.charAt(i) && fold(c) != pattern.charAt(i)) {
        return -1;
      }
      while (at < text.length() && isVowelPoint(text.charAt(at))) {
        at++;
      }
    }
    return at;
  }

  /** The character in lower case, with one form for apostrophes and one for hyphens. */
  public static char fold(char c) {
    if (c >= 'a' && c <= 'z') {
      return c;
    }
    if (APOSTROPHES.indexOf(c) >= 0) {
      return '\'';
    }
    return c == '‐' || c == '‑' ? '-' : Character.toLowerCase(c);
  }

  private static boolean inWord(int c) {
    int type = Character.getType(c);
    return isLetter(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean opensWord(String text, int at) {
    char c = text.charAt(at);
    if (fold(c) == '\'' || c == '"') {
      return at == 0 || !inWord(text.charAt(at - 1));
    }
    return switch (Character.getType(c)) {
      case Character.START_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.MODIFIER_LETTER,
          Character.CURRENCY_SYMBOL ->
          true;
      default -> "¡¿#".indexOf(c) >= 0 || (c == '»' && at > 0 && text.charAt(at - 1) == ' ');
    };
  }

  private static boolean isVowelPoint(char c) {
    return c >= 0x591 && c <= 0x6FF && Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
