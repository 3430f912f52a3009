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

  /** Whether a description, or a blank node in it, has no more room. */
  static boolean isFull(long bytes, int statements) {
    return bytes > SOFT || statements >= MOST_STATEMENTS;
  }

  /** Whether one that is full leaves out a statement. There is room for what names it. */
  static boolean leavesOut(Property property) {
    return !property.is(Property.Trait.NAMES)
        && property != Property.TYPE
        && property != Property.LABEL;
  }

  /** Whether a description that cannot be cut down must stop the run. */
  static boolean isPassed(long bytes) {
    return bytes > HARD;
  }

  static BadRequestException refusal(String id) {
    return new BadRequestException(
        "body", "the description of " + id + " is larger than " + HARD / MB + " MB");
  }
}
