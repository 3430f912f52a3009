package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an index holds.
 *
 * @param locales those that browse can file by, the default first
 * @param notices what the keeper of the index should know, such as that its rules are out of date
 * @param version the release of Titledex that answers, which need not be the one that wrote the
 *     index
 * @param sources those that hold anything, by name, and then the records sent with no source; empty
 *     if no source with a name holds anything
 */
public record Status(
    long records,
    long titles,
    List<String> locales,
    int format,
    List<String> notices,
    String version,
    List<SourceCount> sources) {
  /**
   * How many records a source holds. A record that two sources hold counts for both.
   *
   * @param name null for the records that were sent with no source
   */
  public record SourceCount(@Nullable String name, long records) {}

  /** A status with no version and no sources. */
  public Status(long records, long titles, List<String> locales, int format, List<String> notices) {
    this(records, titles, locales, format, notices, "", List.of());
  }
}
