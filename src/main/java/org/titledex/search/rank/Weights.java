package org.titledex.search.rank;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** The points that order hits. Immutable. */
public final class Weights {
  private static final String FILE = "index-config/ranking.txt";

  private final Map<Weight, Double> points = new EnumMap<>(Weight.class);

  /** Reads the weights; one that a configured file leaves out keeps its bundled value. */
  public Weights(Rules rules) {
    Map<String, Weight> byName = new HashMap<>();
    for (Weight weight : Weight.values()) {
      byName.put(weight.nameInFile(), weight);
    }
    for (Rules source : List.of(Rules.bundled(), rules)) {
      for (Row row : source.rows(FILE)) {
        Weight weight = byName.get(row.cell(0));
        if (weight == null) {
          throw row.fault("no weight is called " + row.cell(0));
        }
        if (!row.cell(1).matches("[-+]?\\d{1,9}(\\.\\d+)?")) {
          throw row.fault(row.cell(1) + " is not a number such as 12 or 1.5");
        }
        points.put(weight, Double.parseDouble(row.cell(1)));
      }
    }
  }

  double of(Weight weight) {
    return requireNonNull(points.get(weight));
  }
}
