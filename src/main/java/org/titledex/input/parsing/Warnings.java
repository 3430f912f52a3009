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

  private record WarnedPlace(long order, String text) {}

  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, List<WarnedPlace>> places = new HashMap<>();

  /**
   * Notes one warning.
   *
   * @param kind the same few words for every warning of its sort, such as "malformed IRI"
   * @param place the file and line or the record, and the value at fault
   */
  public void add(String kind, String place) {
    add(kind, place, Long.MAX_VALUE);
  }

  /** The same for the document of this order. Earlier documents are named first. */
  public synchronized void add(String kind, String place, long order) {
    counts.merge(kind, 1L, Long::sum);
    List<WarnedPlace> kept = places.computeIfAbsent(kind, unused -> new ArrayList<>());
    int turn = kept.size();
    while (turn > 0 && kept.get(turn - 1).order() > order) {
      turn--;
    }
    if (turn < PLACES_KEPT) {
      String text =
          place.length() > LONGEST_PLACE ? place.substring(0, LONGEST_PLACE) + "…" : place;
      kept.add(turn, new WarnedPlace(order, text));
      kept.subList(Math.min(PLACES_KEPT, kept.size()), kept.size()).clear();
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
                    places.getOrDefault(kind.getKey(), List.of()).stream()
                        .map(WarnedPlace::text)
                        .toList()))
        .toList();
  }
}
