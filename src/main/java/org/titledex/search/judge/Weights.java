package org.titledex.search.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** The points that order hits. Immutable. */
@SuppressWarnings("EnumOrdinal") // Read many times for each record; the places are never stored.
public final class Weights {
  private static final String FILE = "index-config/ranking.txt";

  /** A library's copy of an earlier file may still have these. */
  private static final Set<String> RETIRED = Set.of("good", "slip");

  private final double[] points = new double[Weight.values().length];

  /** Reads the weights; one that a configured file leaves out keeps its bundled value. */
  public Weights(Rules rules) {
    Map<String, Weight> byName = new HashMap<>();
    for (Weight weight : Weight.values()) {
      byName.put(weight.nameInFile(), weight);
    }
    for (Rules source : List.of(Rules.bundled(), rules)) {
      for (Row row : source.rows(FILE)) {
        Weight weight = byName.get(row.cell(0));
        if (RETIRED.contains(row.cell(0))) {
          continue;
        } else if (weight == null) {
          throw row.fault("no weight is called " + row.cell(0));
        }
        if (!row.cell(1).matches("[-+]?\\d{1,9}(\\.\\d+)?")) {
          throw row.fault(row.cell(1) + " is not a number such as 12 or 1.5");
        }
        points[weight.ordinal()] = Double.parseDouble(row.cell(1));
      }
    }
  }

  public double of(Weight weight) {
    return points[weight.ordinal()];
  }
}
