package org.titledex.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the titles in a note of contents. {@code v. 1. The weir / Ada Renwick -- v. 2. Salt roads
 * (12:30)} gives "The weir" and "Salt roads".
 */
public final class ContentsNote {
  private static final Pattern BETWEEN = Pattern.compile("--++| [—–] |(?<=\\.) ?[-—–] ");
  private static final Pattern NUMBERING =
      Pattern.compile(
          "(?i)^\\[?(?:(?:v|vol|volume|pt|part|t|tome|bd|band|teil|no|bk|book|ch|chap|chapter"
              + "|disc|cd|side|reel|sect?)\\.? ?(?:\\d{1,4}|[IVX]{1,6})]?[.:,)]"
              + "|\\d{1,3}]?[.)]|(?-i:[IVX]{2,6}\\.))]? ++");
  private static final Pattern AFTER_TITLE =
      Pattern.compile(" /(?: |$)| \\((?:ca\\. )?\\d{1,3}(?::\\d\\d| min)");

  private ContentsNote() {}

  /** The title of each entry. */
  public static List<String> titlesIn(String note) {
    List<String> titles = new ArrayList<>();
    for (String entry : BETWEEN.split(note, -1)) {
      String title = AFTER_TITLE.split(NUMBERING.matcher(entry.strip()).replaceFirst(""), 2)[0];
      if (title.codePoints().anyMatch(Character::isLetterOrDigit)) {
        titles.add(title);
      }
    }
    return titles;
  }
}
