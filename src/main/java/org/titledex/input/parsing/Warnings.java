package org.titledex.input.parsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.titledex.model.IndexReport;

/** Gathers the warnings of a run by kind, keeping the first few places of each. Thread-safe. */
public final class Warnings {
  private static final int PLACES_KEPT = 3;
  private static final int LONGEST_PLACE = 400;

  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, List<String>> places = new HashMap<>();

  /**
   * Notes one warning.
   *
   * @param kind the same few words for every warning of its sort, such as "malformed IRI"
   * @param place the file and line or the record, and the value at fault
   */
  public synchronized void add(String kind, String place) {
    counts.merge(kind, 1L, Long::sum);
    List<String> kept = places.computeIfAbsent(kind, unused -> new ArrayList<>());
    if (kept.size() < PLACES_KEPT) {
      kept.add(place.length() > LONGEST_PLACE ? place.substring(0, LONGEST_PLACE) + "…" : place);
    }
  }

  /** The warnings so far. */
  public synchronized List<IndexReport.WarningGroup> groups() {
    return counts.entrySet().stream()
        .map(
            kind ->
                new IndexReport.WarningGroup(
                    kind.getKey(),
                    kind.getValue(),
                    List.copyOf(places.getOrDefault(kind.getKey(), List.of()))))
        .toList();
  }
}
