package org.titledex.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One page of a search.
 *
 * @param totalExact false when there are at least {@code total} matches
 * @param corrected the query that was used, when it is not the one typed
 * @param setAside the stretches of the query that the first hit does not have, as they were typed
 */
public record SearchResult(
    long total,
    boolean totalExact,
    Match match,
    @Nullable String corrected,
    List<String> setAside,
    List<Hit> hits,
    Map<String, List<FacetValue>> facets,
    @Nullable String next) {

  /** What it took to find the hits. */
  public enum Match {
    /** Every word matched as typed. */
    ALL,
    /** A word was taken for another: it was mistyped, abbreviated or unfinished. */
    CORRECTED,
    /** Words were set aside. */
    PARTIAL,
    /** Nothing was found. */
    NONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How many of the matching records have one value. */
  public record FacetValue(String value, long count) {}
}
