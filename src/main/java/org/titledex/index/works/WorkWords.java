package org.titledex.index.works;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.forms.Analysis;

/** The lists of {@code analyzers/works.txt}, which says what each is for. Thread-safe. */
final class WorkWords {
  enum WorkClue {
    GENRE,
    INDEFINITE,
    ALTERNATIVE,
    SURNAME,
    BODY,
    REPRINTS,
    EXTRACT,
    OWN_MEDIUM,
    UNIQUE
  }

  private final Analysis analysis;
  private final Map<WorkClue, Set<String>> lists = new EnumMap<>(WorkClue.class);

  WorkWords(Rules rules, Analysis analysis) {
    this.analysis = analysis;
    for (Row row : rules.rows("analyzers/works.txt")) {
      String kind = row.cell(0).toUpperCase(Locale.ROOT).replace('-', '_');
      WorkClue clue =
          Stream.of(WorkClue.values())
              .filter(known -> known.name().equals(kind))
              .findFirst()
              .orElseThrow(() -> row.fault("no list is called " + row.cell(0)));
      boolean formats = clue == WorkClue.OWN_MEDIUM || clue == WorkClue.UNIQUE;
      Set<String> list = lists.computeIfAbsent(clue, unused -> new HashSet<>());
      row.from(1).forEach(word -> list.add(formats ? word : letters(word)));
    }
  }

  boolean is(WorkClue clue, String word) {
    return lists.getOrDefault(clue, Set.of()).contains(word);
  }

  boolean has(WorkClue clue, List<String> words) {
    for (String word : words) {
      if (is(clue, word)) {
        return true;
      }
    }
    return false;
  }

  List<String> of(String text) {
    return analysis.foldedWords(text);
  }

  /** Folded and run together, since editions differ in their hyphens and spaces. */
  String letters(String text) {
    return String.join("", of(text));
  }

  /** The place of the first word that is a number, or else the number of words. */
  static int firstNumber(List<String> words) {
    int first = 0;
    while (first < words.size() && !isNumber(words.get(first))) {
      first++;
    }
    return first;
  }

  private static boolean isNumber(String word) {
    return !word.isEmpty() && Character.isDigit(word.charAt(0));
  }
}
