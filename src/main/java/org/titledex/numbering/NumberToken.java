package org.titledex.numbering;

/** A run of digits or of letters in a number, and the part that it plays there. */
final class NumberToken {
  /** What a token means. Those from {@code CAPTION} on are named in the rule file. */
  enum TokenRole {
    NUMBER,
    /** Letters that belong to the number: "GAO-18-644T". */
    CODE,
    /** A word that is not known; probably a caption. */
    WORD,
    CAPTION,
    PART,
    PLURAL,
    SERIES,
    NEW,
    NEW_SERIES,
    ORDINAL,
    PARTICLE,
    AND,
    TO,
    OF,
    ADDITION,
    MONTH
  }

  /** As written, but for case and accents. */
  final String text;

  /** The punctuation in front, without brackets; every dash is "-" and all white space " ". */
  final String gap;

  final boolean inCapitals;
  final boolean inParentheses;

  TokenRole role;

  /** A number's digits, with no leading zeros; else the text. */
  String value;

  boolean ordinal;
  boolean roman;
  boolean afterPlural;

  NumberToken(String text, String gap, boolean inCapitals, boolean inParentheses) {
    this.text = text;
    this.gap = gap;
    this.inCapitals = inCapitals;
    this.inParentheses = inParentheses;
    this.role = isDigits() ? TokenRole.NUMBER : TokenRole.WORD;
    int start = 0;
    while (start < text.length() - 1 && text.charAt(start) == '0') {
      start++;
    }
    this.value = text.substring(start);
  }

  boolean isDigits() {
    return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  /** Whether it is one letter of an alphabet that has capitals. */
  boolean isLetter() {
    return text.length() == 1 && isCased();
  }

  boolean isCased() {
    return !text.isEmpty() && Character.isLowerCase(text.charAt(0));
  }

  boolean follows(char mark) {
    return gap.indexOf(mark) >= 0;
  }

  /** Whether no more than a hyphen or a slash parts it from the token before. */
  boolean isAttached() {
    return gap.isEmpty() || gap.equals("-") || gap.equals("/") || gap.equals("--");
  }

  /** A number's value, or -1 for any other token and for a number too large to count with. */
  long whole() {
    return role == TokenRole.NUMBER && value.length() <= Level.MAX_WHOLE_DIGITS
        ? Long.parseLong(value)
        : -1;
  }

  boolean isYear() {
    return text.length() == 4 && isDigits() && whole() >= 1700 && whole() < 2100;
  }

  void become(long number) {
    role = TokenRole.NUMBER;
    value = Long.toString(number);
  }
}
