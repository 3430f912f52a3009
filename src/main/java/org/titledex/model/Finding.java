package org.titledex.model;

/**
 * A fault in a record that a cataloguer should mend or, under the rule {@code mention}, something
 * with a title that was not taken for a record.
 */
public record Finding(String record, String rule, String message) {
  /** Whether it is anything but a mention. */
  public boolean isFault() {
    return !rule.equals("mention");
  }
}
