package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** Which MARC field gives what, from all the files in {@code index-config/marc}. Immutable. */
public final class FieldTable {
  private static final String FOLDER = "index-config/marc";
  private static final Set<String> BUNDLED =
      Set.of(FOLDER + "/marc21.txt", FOLDER + "/unimarc.txt", FOLDER + "/shapes.txt");

  /** The rows for MARC 21 or for UNIMARC: those that give the id, in order, and the rest by tag. */
  record FormatRows(List<Map.Entry<String, FieldRule>> ids, Map<String, List<FieldRule>> byTag) {}

  private final FormatRows marc21 = new FormatRows(new ArrayList<>(), new HashMap<>());
  private final FormatRows unimarc = new FormatRows(new ArrayList<>(), new HashMap<>());
  private final TableTerms terms = new TableTerms();
  private final Map<String, BibframeShape> shapes = new LinkedHashMap<>();

  /**
   * Reads the table, a library's own files first.
   *
   * @throws org.titledex.model.TitledexException naming the line at fault
   */
  public FieldTable(Rules rules) {
    List<List<Row>> files =
        rules.filesIn(FOLDER).stream()
            .sorted(Comparator.comparing(BUNDLED::contains))
            .map(rules::rows)
            .toList();
    List<Row> all = files.stream().flatMap(List::stream).toList();
    starting("prefix", all).forEach(terms::declarePrefix);
    starting("codes", all).forEach(terms::declareCodes);
    Map<String, List<Row>> lines = new LinkedHashMap<>();
    starting("shape", all)
        .forEach(row -> lines.computeIfAbsent(row.cell(1), unused -> new ArrayList<>()).add(row));
    lines.forEach(
        (name, rows) -> {
          List<String> statements = rows.stream().flatMap(row -> row.from(2).stream()).toList();
          shapes.put(name, new BibframeShape(statements, terms, rows.get(0)));
        });
    files.forEach(this::readRows);
  }

  FormatRows rowsFor(MarcRecord record) {
    return record.isUnimarc() ? unimarc : marc21;
  }

  private void readRows(List<Row> file) {
    FormatRows format = marc21;
    for (Row row : file) {
      switch (row.cell(0)) {
        case "prefix", "codes", "shape" -> {}
        case "format" ->
            format =
                switch (row.cell(1)) {
                  case "marc21" -> marc21;
                  case "unimarc" -> unimarc;
                  default -> throw row.fault("the format is marc21 or unimarc");
                };
        default -> add(row, format);
      }
    }
  }

  private void add(Row row, FormatRows format) {
    if (!row.cell(0).matches("\\w{3}(,\\w{3})*")) {
      throw row.fault("a row starts with tags such as 245 or 700,710, not " + row.cell(0));
    }
    BibframeShape shape = shapes.get(row.cell(1));
    if (shape == null) {
      throw row.fault(
          "no shape is called "
              + row.cell(1)
              + "; there are "
              + String.join(", ", shapes.keySet()));
    }
    FieldRule rule = new FieldRule(row, shape, terms);
    for (String tag : row.cell(0).split(",", -1)) {
      if (rule.name().equals("id")) {
        format.ids().add(Map.entry(tag, rule));
      } else {
        format.byTag().computeIfAbsent(tag, unused -> new ArrayList<>()).add(rule);
      }
    }
  }

  private static List<Row> starting(String keyword, List<Row> rows) {
    return rows.stream().filter(row -> row.cell(0).equals(keyword)).toList();
  }
}
