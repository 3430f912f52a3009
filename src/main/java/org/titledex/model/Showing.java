package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's appearance in one exhibition; {@code id} and {@code title} are the event's.
 *
 * @param places where in the exhibition it stood
 * @param activities who did what for this showing of it, as "Tern Trust (donor)"
 */
public record Showing(
    String id,
    @Nullable String title,
    @Nullable String number,
    @Nullable String start,
    @Nullable String end,
    @Nullable String arrangement,
    List<String> places,
    List<String> activities) {

  /** A showing with no places or activities of its own. */
  public Showing(
      String id,
      @Nullable String title,
      @Nullable String number,
      @Nullable String start,
      @Nullable String end,
      @Nullable String arrangement) {
    this(id, title, number, start, end, arrangement, List.of(), List.of());
  }
}
