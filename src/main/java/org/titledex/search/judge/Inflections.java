package org.titledex.search.judge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.words.Forms;

/** Tells a word's own inflections from other words with its stem. Immutable. */
final class Inflections {
  private final Map<String, Set<String>> endings = new HashMap<>();

  Inflections(Rules rules) {
    for (Row row : rules.rows("index-config/queries/inflections.txt")) {
      endings.computeIfAbsent(row.cell(0), unused -> new HashSet<>(Set.of(""))).addAll(row.from(1));
    }
  }

  /** Whether two folded words that share a stem, which ends in its language, are one word. */
  boolean areOneWord(String one, String other, String stem) {
    Set<String> allowed = endings.get(stem.substring(stem.indexOf(Forms.LANGUAGE_MARK) + 1));
    int shared = 0;
    while (shared < Math.min(one.length(), other.length())
        && one.charAt(shared) == other.charAt(shared)) {
      shared++;
    }
    // Words that part at once are irregular forms, which the stemmer knows by name.
    return allowed == null
        || shared < 3
        || (allowed.contains(one.substring(shared)) && allowed.contains(other.substring(shared)));
  }
}
