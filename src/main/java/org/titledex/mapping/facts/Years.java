package org.titledex.mapping.facts;

import java.util.Set;

/** Finds the years in a date, however it is written. */
final class Years {
  static final int NO_YEAR = Integer.MAX_VALUE;

  private static final int LAST_YEAR = 2999;

  private Years() {}

  /** Adds every year in a date and returns the first; 197X and 19-- count as their first year. */
  static int collect(String date, Set<Integer> years) {
    int first = NO_YEAR;
    for (int start = 0, end; start < date.length(); start = end + 1) {
      end = start;
      while (end < date.length() && Character.isDigit(date.charAt(end))) {
        end++;
      }
      int year = yearAt(date, start, end);
      if (year != NO_YEAR) {
        first = first == NO_YEAR ? year : first;
        years.add(year);
      }
    }
    return first;
  }

  private static int yearAt(String date, int start, int end) {
    int digits = end - start;
    int year;
    if (digits == 4 || digits == 8) {
      year = Integer.parseInt(date, start, start + 4, 10);
    } else if ((digits == 2 || digits == 3) && isUnknown(date, end, start + 4)) {
      year = Integer.parseInt(date, start, end, 10) * (digits == 2 ? 100 : 10);
    } else if (digits == 3 && date.length() == 3) {
      year = Integer.parseInt(date);
    } else {
      return NO_YEAR;
    }
    boolean beforeEra =
        start > 0
            && date.charAt(start - 1) == '-'
            && (start == 1
                ? date.startsWith("0", 1) || date.startsWith("-", end)
                : date.charAt(start - 2) == '/');
    if (beforeEra || date.startsWith(" BC", end) || date.startsWith(" B.C", end)) {
      return -year;
    }
    return year == 0 || year > LAST_YEAR ? NO_YEAR : year;
  }

  /** Whether the rest of a year's four places hold marks for unknown digits. */
  private static boolean isUnknown(String date, int from, int to) {
    for (int i = from; i < to; i++) {
      if (i >= date.length() || "Xxu-?".indexOf(date.charAt(i)) < 0) {
        return false;
      }
    }
    return to == date.length() || !Character.isDigit(date.charAt(to));
  }
}
