package org.titledex.mapping.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.vocabulary.Vocabulary;

/**
 * Finds the years of the common era in a date, however it is written.
 *
 * <pre>
 * 197X, 19--                          1970, 1900
 * 1420 [1999], 1420 H, 平成11年         1999
 * 323-317 BC, -0322                   -323 and -317; -322
 * ca. 850                             850, but three digits are no year beside four
 * Sat, 19 Dec 2020 18:00:00 +0100     2020
 * </pre>
 */
final class Years {
  static final int NO_YEAR = Integer.MAX_VALUE;

  private static final int LAST_YEAR = 2999;
  private static final int LAST_CONVERTED = 2100;
  private static final int LONGEST_ERA = 16;
  private static final Pattern TIME =
      Pattern.compile(
          "[T+-]?(?<!\\d)\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?(?:GMT|UTC)?[+-]\\d\\d:?\\d\\d)?");
  private static final Pattern DIGITS = Pattern.compile("\\p{Nd}+");
  private static final Pattern ORDINAL = Pattern.compile("(?:st|nd|rd|th|e|ème|er)?\\b");
  private static final Pattern RANGE = Pattern.compile(" ?[-–] ?");

  /** How far a number can be trusted to be a year of ours. */
  private enum Basis {
    BRACKETED,
    PLAIN,
    CONVERTED,
    SHORT
  }

  private record FoundYear(int year, Basis basis) {}

  private final Vocabulary vocabulary;

  Years(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Adds every year in a date and returns the first. */
  int collect(String written, Set<Integer> years) {
    // Most dates are one bare year, which needs none of the patterns.
    int bare = written.length() == 4 && isDigits(written) ? Integer.parseInt(written) : 0;
    if (bare > 0 && bare <= LAST_YEAR) {
      years.add(bare);
      return bare;
    }
    String date =
        (written.indexOf(':') < 0 ? written : TIME.matcher(written).replaceAll(" "))
            .replace("元年", "1年");
    List<MatchResult> numbers = new ArrayList<>(2);
    for (Matcher digits = DIGITS.matcher(date); digits.find(); ) {
      numbers.add(digits.toMatchResult());
    }
    List<FoundYear> found = new ArrayList<>(2);
    for (int i = 0; i < numbers.size(); i++) {
      FoundYear year = yearAt(date, numbers, i);
      if (year != null) {
        found.add(year);
      }
    }
    int first = NO_YEAR;
    for (FoundYear year : found) {
      if (found.size() == 1 || found.stream().noneMatch(other -> displaces(other, year))) {
        first = first == NO_YEAR ? year.year() : first;
        years.add(year.year());
      }
    }
    return first;
  }

  /** The years of four digits just as they stand, whatever their era. */
  static List<Integer> asPrinted(String date) {
    List<Integer> years = new ArrayList<>(2);
    for (Matcher digits = DIGITS.matcher(date); digits.find(); ) {
      int year = digits.end() - digits.start() == 4 ? Integer.parseInt(digits.group()) : 0;
      if (year >= 1000 && year <= LAST_YEAR) {
        years.add(year);
      }
    }
    return years;
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether one number shows that another is the same year in some other era, or no year. */
  private boolean displaces(FoundYear one, FoundYear other) {
    int apart = Math.abs(one.year() - other.year());
    if (one.basis() == Basis.SHORT || one.equals(other)) {
      return false;
    }
    return switch (other.basis()) {
      case SHORT -> one.year() > 1500;
      case CONVERTED -> one.basis() != Basis.CONVERTED && apart <= 1;
      case BRACKETED, PLAIN ->
          apart > 100
              && one.year() <= LAST_CONVERTED
              && other.year() > 0
              && ((one.basis() == Basis.BRACKETED
                      && other.basis() == Basis.PLAIN
                      && one.year() > 1500)
                  || vocabulary.eras().stream()
                      .anyMatch(era -> Math.abs(converted(other.year(), era) - one.year()) <= 1));
    };
  }

  private @Nullable FoundYear yearAt(String date, List<MatchResult> numbers, int place) {
    int start = numbers.get(place).start();
    int end = numbers.get(place).end();
    int digits = end - start;
    if (digits == 7 || digits > 8) {
      return null;
    }
    int number = Integer.parseInt(date, start, digits == 8 ? start + 4 : end, 10);
    if (number == 0) {
      return null;
    }
    int converted = digits == date.length() ? NO_YEAR : inEra(number, date, numbers, place);
    if (converted <= LAST_CONVERTED) {
      return new FoundYear(converted, Basis.CONVERTED);
    }
    // A lone "-1950" is an open range; a minus sign comes with a zero, a month or an odd size.
    boolean signed =
        date.startsWith("-", start - 1) && (start == 1 || date.charAt(start - 2) == '/');
    if (signed
        && digits > 2
        && (start > 1
            || digits != 4
            || number > LAST_YEAR
            || date.startsWith("0", 1)
            || date.startsWith("-", end))) {
      return new FoundYear(-number, Basis.PLAIN);
    }
    int year = digits == 4 || digits == 8 ? number : NO_YEAR;
    if ((digits == 2 || digits == 3)
        && (isUnknown(date, end, start + 4) || (digits == 3 && date.startsWith("]-", end)))) {
      year = number * (digits == 2 ? 100 : 10);
    }
    if (year <= LAST_YEAR) {
      return new FoundYear(
          year,
          date.lastIndexOf('[', start) > date.lastIndexOf(']', start)
              ? Basis.BRACKETED
              : Basis.PLAIN);
    }
    // No other era has come so far as the Hebrew one.
    Vocabulary.Era hebrew =
        digits == 4 && number > 5000 ? vocabulary.eraCalled("Anno Mundi") : null;
    if (hebrew != null && converted(number, hebrew) <= LAST_CONVERTED) {
      return new FoundYear(converted(number, hebrew), Basis.CONVERTED);
    }
    return digits == 3 ? new FoundYear(number, Basis.SHORT) : null;
  }

  /** The year that a number is, by the era named beside it or after the range that it starts. */
  private int inEra(int number, String date, List<MatchResult> numbers, int place) {
    String before =
        date.substring(place == 0 ? 0 : numbers.get(place - 1).end(), numbers.get(place).start());
    String after = textAfter(date, numbers, place);
    if (place + 1 < numbers.size() && RANGE.matcher(after).matches()) {
      after = textAfter(date, numbers, place + 1);
    }
    Matcher ordinal = ORDINAL.matcher(after);
    after = ordinal.lookingAt() ? after.substring(ordinal.end()) : after;
    for (int end = Math.min(after.length(), LONGEST_ERA); end > 0; end--) {
      Vocabulary.Era era =
          isWordEdge(after, end) ? eraCalled(after.substring(0, end), number) : null;
      if (era != null) {
        // The fifth century BC starts with the year 500.
        Vocabulary.Era further = era.step() > 1 ? vocabulary.eraCalled(after.substring(end)) : null;
        return further != null && further.step() < 0
            ? (int) (-number * era.step())
            : converted(number, era);
      }
    }
    for (int start = Math.max(0, before.length() - LONGEST_ERA); start < before.length(); start++) {
      Vocabulary.Era era =
          isWordEdge(before, start) ? eraCalled(before.substring(start), number) : null;
      // Between two numbers, as in "44 BC - 14", the word is the first one's.
      if (era != null
          && era.step() <= 1
          && (place == 0 || !before.stripTrailing().matches(".*[-–/,]"))) {
        return converted(number, era);
      }
    }
    return NO_YEAR;
  }

  /** One letter, such as the H of the Hijra, may be anything unless the number is a likely year. */
  private Vocabulary.@Nullable Era eraCalled(String words, int number) {
    return number < 1000
            && words.chars().filter(Character::isLetter).count() < 2
            && words.chars().noneMatch(Character::isIdeographic)
        ? null
        : vocabulary.eraCalled(words);
  }

  private static String textAfter(String date, List<MatchResult> numbers, int place) {
    return date.substring(
        numbers.get(place).end(),
        place + 1 < numbers.size() ? numbers.get(place + 1).start() : date.length());
  }

  private static boolean isWordEdge(String text, int at) {
    return at == 0
        || at == text.length()
        || !Character.isLetter(text.charAt(at - 1))
        || !Character.isLetter(text.charAt(at))
        || Character.isIdeographic(text.charAt(at));
  }

  private static int converted(int year, Vocabulary.Era era) {
    return (int) Math.floor(era.start() + (year - 1) * era.step());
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
