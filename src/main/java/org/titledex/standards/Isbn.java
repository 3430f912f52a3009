package org.titledex.standards;

/** The check digits of International Standard Book Numbers, written without hyphens. */
public final class Isbn {
  private Isbn() {}

  /** Whether it has ten or thirteen digits, and the last is right. */
  public static boolean isValid(CharSequence digits) {
    return digits.length() == 10
        ? sumOf(digits) % 11 == 0
        : digits.length() == 13 && sumOf(digits) % 10 == 0;
  }

  /** The ISBN-13 of the book that has this ISBN-10. */
  public static String asThirteen(CharSequence ten) {
    String start = "978" + ten.subSequence(0, 9);
    return start + (10 - sumOf(start) % 10) % 10;
  }

  /** The weighted sum, or -1 if a character is no digit. */
  private static int sumOf(CharSequence digits) {
    boolean ten = digits.length() == 10;
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      int digit = ten && i == 9 && (c == 'X' || c == 'x') ? 10 : Character.digit(c, 10);
      if (digit < 0) {
        return -1;
      }
      sum += digit * (ten ? 10 - i : 1 + i % 2 * 2);
    }
    return sum;
  }
}
