package org.titledex.benchmark.load;

import java.util.EnumSet;
import java.util.List;

/** What a server is asked for. */
public enum Workload {
  KNOWN_ITEM("A known item"),
  ROUGH("Rough queries"),
  KNOWN_ITEM_FACETS("A known item, with facets"),
  COMMON_WORD_FACETS("A common word, with facets"),
  COMMON_WORD_BY_TITLE("A common word, sorted by title"),
  EVERYTHING_FACETS("Everything, with facets"),
  KEYSTROKES("Keystrokes"),
  BROWSE("A browse page"),
  VOLUME("A number in a series"),
  KNOWN_ITEM_PAGE("The results page for a known item"),
  COMMON_WORD_PAGE("The results page for a common word"),
  EVERYTHING_PAGE("The results page for everything");

  /** Those that are measured beside the first. */
  public static final List<Workload> PACED = List.copyOf(EnumSet.range(KNOWN_ITEM, VOLUME));

  /** Those that the pages send with {@code group=work}. */
  public static final List<Workload> GROUPED =
      List.of(KNOWN_ITEM_PAGE, COMMON_WORD_PAGE, EVERYTHING_PAGE, BROWSE);

  /** Those that are measured on SolrCloud, as the pages ask them. */
  public static final List<Workload> ON_CLOUD =
      List.of(KNOWN_ITEM, ROUGH, KNOWN_ITEM_PAGE, KEYSTROKES, BROWSE, VOLUME);

  private final String label;

  Workload(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
