package org.titledex.input.marc.fields;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;

/** The prefixes and the lists of codes that the field table declares. */
final class TableTerms {
  /** What fills a slot: an IRI, or text, which from an 880 has a language. */
  record SlotValue(String text, boolean isIri, @Nullable String language) {}

  private final Map<String, String> prefixes = new HashMap<>();
  private final Map<String, Map<String, SlotValue>> lists = new HashMap<>();

  void declarePrefix(Row row) {
    prefixes.put(row.cell(1), row.cell(2));
  }

  void declareCodes(Row row) {
    Map<String, SlotValue> list = lists.computeIfAbsent(row.cell(1), unused -> new HashMap<>());
    for (String pair : row.from(2)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw row.fault("expected code=term, not " + pair);
      }
      list.putIfAbsent(sides[0], constant(sides[1], row));
    }
  }

  Map<String, SlotValue> codes(String name, Row row) {
    Map<String, SlotValue> list = lists.get(name);
    if (list == null) {
      throw row.fault("no list of codes is called " + name);
    }
    return list;
  }

  /** A term, or words with {@code _} for a space. */
  SlotValue constant(String written, Row row) {
    return written.contains(":")
        ? new SlotValue(iri(written, row), true, null)
        : new SlotValue(written.replace('_', ' '), false, null);
  }

  String iri(String term, Row row) {
    if (term.startsWith("<") && term.endsWith(">")) {
      return term.substring(1, term.length() - 1);
    }
    int name = term.indexOf(':') + 1;
    String namespace = prefixes.get(term.substring(0, name));
    if (namespace == null) {
      throw row.fault(term + " has no declared prefix");
    }
    return namespace + term.substring(name);
  }
}
