package org.titledex.model;

import org.jspecify.annotations.Nullable;

/**
 * One name of a record.
 *
 * @param text all the parts joined, as shown
 * @param filing the text without its non-sort start
 * @param label the data's own name for the kind, such as "cover"
 * @param of the member that bears this title
 * @param pairedWith the text of the same title in its other script
 * @param reading how the whole of a Japanese title is read, in kana, where the record says
 */
public record Title(
    String text,
    String filing,
    FilingBasis filingBasis,
    @Nullable String language,
    boolean preferred,
    TitleKind kind,
    @Nullable String label,
    @Nullable String of,
    TitleParts parts,
    @Nullable String pairedWith,
    @Nullable String status,
    Provenance provenance,
    @Nullable String reading) {

  /** A title with no reading. */
  public Title(
      String text,
      String filing,
      FilingBasis filingBasis,
      @Nullable String language,
      boolean preferred,
      TitleKind kind,
      @Nullable String label,
      @Nullable String of,
      TitleParts parts,
      @Nullable String pairedWith,
      @Nullable String status,
      Provenance provenance) {
    this(
        text,
        filing,
        filingBasis,
        language,
        preferred,
        kind,
        label,
        of,
        parts,
        pairedWith,
        status,
        provenance,
        null);
  }

  /** The length of the main title within {@link #text}, its non-sort start included. */
  public int mainEnd() {
    int start = text.indexOf(parts.main(), Math.min(parts.nonSort().length(), text.length()));
    return start < 0 || parts.main().isEmpty() ? text.length() : start + parts.main().length();
  }
}
