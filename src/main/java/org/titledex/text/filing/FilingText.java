package org.titledex.text.filing;

import java.util.List;
import org.titledex.model.Title;

/**
 * A title as it is to be collated, without its non-sort start.
 *
 * @param mainEnd where the main title ends, unless a colon and a space end it sooner
 * @param partNumbers those that the record names as such
 */
public record FilingText(String text, int mainEnd, List<String> partNumbers) {
  public FilingText(String text, int mainEnd) {
    this(text, mainEnd, List.of());
  }

  /** A title as it is written. */
  public static FilingText written(Title title) {
    String filing = title.filing();
    int mainEnd = title.mainEnd() - (title.text().length() - filing.length());
    return new FilingText(
        filing, mainEnd > 0 ? mainEnd : filing.length(), title.parts().partNumbers());
  }

  /** A title as it files: by its reading, if it has one. */
  public static FilingText of(Title title) {
    String reading = title.reading();
    if (reading == null) {
      return written(title);
    }
    boolean inParts =
        !title.parts().partNumbers().isEmpty() || !title.parts().partNames().isEmpty();
    int part = inParts ? reading.indexOf(". ") : -1;
    return new FilingText(reading, part > 0 ? part : reading.length());
  }
}
