package org.titledex.index.works;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.index.works.WorkWords.WorkClue;

/**
 * What the forms of one creator's name have in common: "renwick a" for "Renwick, Ada, 1870-1941"
 * and for "Renwick, A.". A body, or a name with no comma, is kept whole.
 *
 * @param text empty if there is no creator
 * @param died the year, or {@link Integer#MAX_VALUE} if the name does not give it
 */
record CreatorKey(String text, boolean body, int died) {
  private static final Pattern DEATH = Pattern.compile("(?:-|\\bd\\.)\\D{0,15}(\\d{1,4})");

  static CreatorKey of(String name, WorkWords words) {
    String[] parts = name.split(",", 3);
    List<String> first = words.of(parts[0]);
    // "Church, Richard" is a person. A meeting has its number or year in brackets.
    if ((first.size() > 1 && words.has(WorkClue.BODY, first))
        || (parts[0].contains("(") && parts[0].contains(":"))) {
      return new CreatorKey(words.letters(name), true, Integer.MAX_VALUE);
    }
    String surname = String.join("", beforeDates(first));
    List<String> forenames = parts.length < 2 ? List.of() : beforeDates(words.of(parts[1]));
    String given = String.join("", forenames);
    if (!given.isEmpty() && !words.is(WorkClue.SURNAME, surname)) {
      given = given.substring(0, given.offsetByCodePoints(0, 1));
    }

    return new CreatorKey((surname + " " + given).strip(), false, deathIn(name));
  }

  private static int deathIn(String name) {
    if (!name.contains("-") && !name.contains("d.")) {
      return Integer.MAX_VALUE;
    }
    Matcher death = DEATH.matcher(name);
    return death.find() ? Integer.parseInt(death.group(1)) : Integer.MAX_VALUE;
  }

  private static List<String> beforeDates(List<String> name) {
    return name.subList(0, WorkWords.firstNumber(name));
  }
}
