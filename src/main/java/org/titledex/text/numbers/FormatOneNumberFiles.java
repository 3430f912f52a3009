package org.titledex.text.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/**
 * Format 1 had two files of number words. Where a library has its own copy of either, this gives
 * its lines as further lines of {@code analyzers/numbers.txt}.
 */
final class FormatOneNumberFiles {
  /** Has the syntax that is still in use. */
  private static final String OF_TITLES = "analyzers/number-words.txt";

  /**
   * Lists the words for 1, 2, 3 and on, and by tens from 20: "en one/first two 20=twenty thirty".
   */
  private static final String OF_SERIES = "analyzers/numbering/number-words.txt";

  private static final Pattern ENTRY = Pattern.compile("(?:x?([0-9]{1,4})=)?([^=]+)");

  private FormatOneNumberFiles() {}

  static List<Row> rows(Rules rules) {
    List<Row> rows = new ArrayList<>();
    if (rules.overrides(OF_TITLES)) {
      rows.addAll(rules.rows(OF_TITLES));
    }
    if (rules.overrides(OF_SERIES)) {
      rules.rows(OF_SERIES).forEach(row -> rows.add(new Row(row.file(), row.line(), cells(row))));
    }
    return rows;
  }

  private static List<String> cells(Row row) {
    if (row.cell(0).equals("letters")) {
      return List.of("*", "letters", row.cell(1));
    }
    List<String> cells = new ArrayList<>(List.of(row.cell(0) + "-series", "cardinal"));
    int value = 0;
    for (String cell : row.from(1)) {
      Matcher entry = ENTRY.matcher(cell);
      if (!entry.matches()) {
        throw row.fault("expected words, or a value, = and words, not " + cell);
      }
      value =
          entry.group(1) != null ? Integer.parseInt(entry.group(1)) : value + (value < 20 ? 1 : 10);
      for (String word : entry.group(2).split("/", -1)) {
        cells.add(value + "=" + word);
      }
    }
    return cells;
  }
}
