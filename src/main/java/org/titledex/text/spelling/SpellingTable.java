package org.titledex.text.spelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.words.Wording.FormKind;

/**
 * One table of {@code analyzers/spellings.txt} or {@code analyzers/romanization.txt}.
 *
 * @param languages those of the titles that get it, or {@code *}
 */
public record SpellingTable(
    FormKind kind,
    String script,
    List<String> languages,
    boolean inQueries,
    Respelling respelling) {
  /** The tables of a file. */
  public static List<SpellingTable> read(Rules rules, String file, FormKind kind) {
    Map<String, List<String>> written = new HashMap<>();
    List<Row> headings = new ArrayList<>();
    List<String> current = null;
    for (Row row : rules.rows(file)) {
      if (row.cell(0).equals("table")) {
        if (!row.cell(4).equals("both") && !row.cell(4).equals("titles")) {
          throw row.fault("expected \"both\" or \"titles\", not " + row.cell(4));
        }
        headings.add(row);
        current = new ArrayList<>();
        if (written.put(row.cell(1), current) != null) {
          throw row.fault("there is already a table " + row.cell(1));
        }
      } else if (current == null) {
        throw row.fault("expected a line that starts with \"table\"");
      } else {
        for (String cell : row.cells()) {
          List<String> more = cell.startsWith("@") ? written.get(cell.substring(1)) : List.of(cell);
          if (more == null) {
            throw row.fault("no earlier table is named " + cell);
          }
          current.addAll(more);
        }
      }
    }
    List<SpellingTable> tables = new ArrayList<>();
    for (Row row : headings) {
      tables.add(
          new SpellingTable(
              kind,
              row.cell(2),
              List.of(row.cell(3).split(",", -1)),
              row.cell(4).equals("both"),
              new Respelling(written.getOrDefault(row.cell(1), List.of()), row)));
    }
    return tables;
  }

  public boolean isFor(List<String> titleLanguages) {
    return languages.contains("*") || !Collections.disjoint(languages, titleLanguages);
  }
}
