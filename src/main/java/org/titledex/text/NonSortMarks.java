package org.titledex.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The paired marks that catalogs put round words that do not file. */
public final class NonSortMarks {
  /** MARC 21's and UNIMARC's controls, then the printable pairs of German catalogs. */
  private static final Pattern PAIR =
      Pattern.compile(
          "[\\x98\\x88]([^\\x9C\\x89]{0,200})[\\x9C\\x89]"
              + "|<<([^\\s<>][^<>]{0,200})>>"
              + "|(?<![\\p{L}\\p{N}])¬([^\\s¬]{2,20} |[^\\s¬](?:[^¬]{0,40}[^\\s¬(])?)¬");

  private NonSortMarks() {}

  /** The text without the marks, but with what they enclose. */
  public static String remove(String raw) {
    return mayHold(raw) ? PAIR.matcher(raw).replaceAll("$1$2$3") : raw;
  }

  /** The start of the text up to the end of a marked opening, or null if it has none. */
  public static @Nullable String opening(String raw) {
    if (!mayHold(raw)) {
      return null;
    }
    Matcher pair = PAIR.matcher(raw);
    int firstLetter = Openings.firstLetter(raw, 0);
    int end = 0;
    while (pair.find() && pair.start() <= firstLetter) {
      end = pair.end();
      firstLetter = Openings.firstLetter(raw, end);
    }
    return end == 0 ? null : remove(raw.substring(0, end));
  }

  private static boolean mayHold(String raw) {
    return raw.indexOf(0x9C) >= 0
        || raw.indexOf(0x89) >= 0
        || raw.indexOf('¬') >= 0
        || raw.contains("<<");
  }
}
