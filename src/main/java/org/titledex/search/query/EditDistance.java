package org.titledex.search.query;

/** Typing slips: how many a word may have, and how many lie between two. */
public final class EditDistance {
  private static final int SHORTEST_WITH_ONE = 3;
  private static final int SHORTEST_WITH_TWO = 8;

  private EditDistance() {}

  /**
   * A number with a wrong digit is another number, and a very short word with a wrong letter
   * another word.
   */
  public static int allowedIn(String word) {
    int digits = 0;
    for (int i = 0; i < word.length(); i++) {
      digits += Character.isDigit(word.charAt(i)) ? 1 : 0;
    }
    if (word.length() < SHORTEST_WITH_ONE || digits > 1) {
      return 0;
    }
    return word.length() < SHORTEST_WITH_TWO ? 1 : 2;
  }

  /** Letters added, lost, changed or swapped; any number over {@code most} stands for too many. */
  public static int between(String typed, String meant, int most) {
    if (Math.abs(typed.length() - meant.length()) > most) {
      return most + 1;
    }
    int[] twoBack = new int[meant.length() + 1];
    int[] back = new int[meant.length() + 1];
    int[] row = new int[meant.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= typed.length(); i++) {
      int[] spare = twoBack;
      twoBack = back;
      back = row;
      row = spare;
      row[0] = i;
      int least = i;
      for (int j = 1; j <= meant.length(); j++) {
        int change = typed.charAt(i - 1) == meant.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(back[j - 1] + change, Math.min(back[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && typed.charAt(i - 1) == meant.charAt(j - 2)
            && typed.charAt(i - 2) == meant.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > most) {
        return least;
      }
    }
    return row[meant.length()];
  }

  /** A quick lower bound on {@link #between}, from the letters that only one of the words has. */
  public static int atLeast(String one, String other) {
    long mine = lettersOf(one);
    long theirs = lettersOf(other);
    return Math.max(
        Math.abs(one.length() - other.length()),
        Math.max(Long.bitCount(mine & ~theirs), Long.bitCount(theirs & ~mine)));
  }

  private static long lettersOf(String word) {
    long letters = 0;
    for (int i = 0; i < word.length(); i++) {
      letters |= 1L << (word.charAt(i) & 63);
    }
    return letters;
  }

  /** Whether a text starts with what was typed, but for one slip at most. */
  public static boolean nearlyStarts(String typed, String text) {
    int at = 0;
    while (at < typed.length() && at < text.length() && typed.charAt(at) == text.charAt(at)) {
      at++;
    }
    int rest = typed.length() - at - 1;
    return rest <= 0
        || text.regionMatches(at + 1, typed, at + 1, rest)
        || text.regionMatches(at, typed, at + 1, rest)
        || text.regionMatches(at + 1, typed, at, rest + 1)
        || (text.regionMatches(at + 2, typed, at + 2, rest - 1)
            && text.charAt(at) == typed.charAt(at + 1)
            && text.charAt(at + 1) == typed.charAt(at));
  }
}
