package org.titledex.text.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.titledex.rules.Row;

/** Reads a file whose lines each give a syllable and the Chinese characters that are read so. */
final class CharacterReadings {
  private CharacterReadings() {}

  /** The readings of each character. */
  static Map<String, List<String>> of(List<Row> rows) {
    Map<String, List<String>> readings = new HashMap<>();
    for (Row row : rows) {
      row.cell(1)
          .codePoints()
          .mapToObj(Character::toString)
          .forEach(c -> readings.computeIfAbsent(c, unused -> new ArrayList<>(1)).add(row.cell(0)));
    }
    return readings;
  }
}
