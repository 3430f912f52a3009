package org.titledex.graph.store;

import org.titledex.graph.spill.SpillFile;
import org.titledex.model.BadRequestException;
import org.titledex.vocabulary.Property;

/** How much may be said of one resource, all of which must be held in memory at once. */
final class ResourceSizeLimit {
  private static final int MB = 1 << 20;
  private static final int SOFT = 8 * MB;
  private static final int MOST_STATEMENTS = 100_000;
  private static final int HARD = SpillFile.LONGEST_ENTRY - MB;

  /** The kind of warning for a description that {@link #leavesOut} has cut. */
  static final String WARNING =
      "statements left out: a description is larger than "
          + SOFT / MB
          + " MB or "
          + MOST_STATEMENTS
          + " statements";

  private ResourceSizeLimit() {}

  /**
   * Whether a description of this size has no room for another statement with this property. There
   * is room for what names it.
   */
  static boolean leavesOut(long bytes, int statements, Property property) {
    return (bytes > SOFT || statements >= MOST_STATEMENTS)
        && !property.is(Property.Trait.NAMES)
        && property != Property.TYPE
        && property != Property.LABEL;
  }

  /** Stops the run at a description that cannot be cut down. */
  static void check(long bytes, String id) {
    if (bytes > HARD) {
      throw new BadRequestException(
          "body",
          "the description of "
              + (id.isEmpty() ? "a blank node" : id)
              + " is larger than "
              + HARD / MB
              + " MB");
    }
  }
}
