package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of the title list. */
public record BrowsePage(List<Heading> entries, @Nullable String previous, @Nullable String next) {
  /**
   * All the titles that file alike.
   *
   * @param records the first few of the {@code count} records
   * @param heading names this heading in {@link Filters#heading}, which lists all its records
   */
  public record Heading(
      String title,
      String filing,
      @Nullable String language,
      long count,
      List<FiledRecord> records,
      String heading) {}

  /**
   * A record under a heading.
   *
   * @param preferred false for a see-reference to {@code title}
   * @param editions those of its work that are under this heading, when they are grouped
   */
  public record FiledRecord(
      String id,
      String title,
      @Nullable String language,
      boolean preferred,
      List<String> creators,
      @Nullable String date,
      @Nullable Editions editions) {}
}
