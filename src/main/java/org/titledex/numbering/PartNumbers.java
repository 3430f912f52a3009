package org.titledex.numbering;

import org.jspecify.annotations.Nullable;
import org.titledex.text.filing.FilingText;

/**
 * Finds the part numbers in a title, so that the parts of a set file by value. It goes mostly by
 * the text, which serves as well for a title recorded as one string and for what a reader types.
 * With | for the end of the main title:
 *
 * <pre>
 *   Annales|. Tome IX, Écluses     Annales|. 9, Écluses
 *   Annales|. IX                   Annales|. 9           the data says that it is a part
 *   Annales. Book two|             Annales.| 2           the caption says so
 *   Annales|. Cycle IX             Annales|. cycle 9     if the record calls that a part number
 *   Louis IX|, Annales. IX|        as they are
 * </pre>
 *
 * Thread-safe.
 */
public final class PartNumbers {
  private static final int LONGEST_NUMBER = 40;
  private static final int MOST_CLAUSES = 4;
  private static final int LONGEST_LOOK = 2000;

  /** With no caption, letters that read as more than this are letters: "DC", "MD", "Mix". */
  private static final int LARGEST_BARE = 99;

  /** A part number, and where it stands in its title. */
  private record PartNumber(int start, int end, Numbering number) {}

  private final Numberings numberings;

  public PartNumbers(Numberings numberings) {
    this.numberings = numberings;
  }

  /** The title with each part number in figures and without its caption. */
  public FilingText inFigures(FilingText title) {
    PartNumber part = next(title, 0);
    if (part == null) {
      return title;
    }
    int mainEnd = Math.min(title.mainEnd(), part.start() - 1);
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (; part != null; part = next(title, copied)) {
      text.append(title.text(), copied, part.start()).append(part.number().inFigures());
      copied = part.end();
    }
    return new FilingText(text.append(title.text().substring(copied)).toString(), mainEnd);
  }

  /** The title's first part number, or null. */
  public @Nullable Numbering first(FilingText title) {
    PartNumber part = next(title, 0);
    return part == null ? null : part.number();
  }

  private @Nullable PartNumber next(FilingText title, int from) {
    String text = title.text();
    for (int space = text.indexOf(' ', Math.max(1, from));
        space >= 0 && space < LONGEST_LOOK;
        space = text.indexOf(' ', space + 1)) {
      char mark = text.charAt(space - 1);
      // Typed text may have no period after its main title.
      boolean knownPart = space == title.mainEnd() || (mark == '.' && space > title.mainEnd());
      PartNumber declared = space >= title.mainEnd() ? declaredAt(title, space + 1) : null;
      if (declared != null) {
        return declared;
      }
      if (knownPart || ((mark == '.' || mark == ',') && hasCaption(text, space + 1))) {
        PartNumber part = longestAt(text, space + 1, knownPart);
        if (part != null) {
          return part;
        }
      }
    }
    return null;
  }

  private @Nullable PartNumber declaredAt(FilingText title, int start) {
    for (String written : title.partNumbers()) {
      int end = start + written.length();
      if (title.text().startsWith(written, start)
          && endsClause(title.text(), end)
          && ".,".indexOf(title.text().charAt(start - 2)) >= 0) {
        Numbering number = numberings.parse(written);
        if (number.firstWholeNumber() >= 0
            && number.run() == 1
            && number.unknownWords() <= (number.opensWithUnknownWord() ? 1 : 0)
            && !number.hasRemarks()) {
          return new PartNumber(start, end, number);
        }
      }
    }
    return null;
  }

  /** A number may run over several clauses: "Vol. 2, pt. 1". */
  private @Nullable PartNumber longestAt(String text, int start, boolean knownPart) {
    if (start == text.length() || text.charAt(start) == ':') {
      return null;
    }
    PartNumber longest = null;
    int clauses = 0;
    int limit = Math.min(text.length(), start + LONGEST_NUMBER);
    for (int end = start + 1; end <= limit && clauses < MOST_CLAUSES; end++) {
      if (endsClause(text, end)) {
        clauses++;
        String written = text.substring(start, end);
        Numbering number = numberings.parse(written);
        if (number.unknownWords() > 0 || (longest != null && !goesOn(longest.number(), number))) {
          break;
        }
        if (isPartNumber(number, written, knownPart)) {
          longest = new PartNumber(start, end, number);
        }
      }
    }
    return longest;
  }

  /** "Vol. 2" goes on with ", 1" and "4" with ". Band", but neither with ", St." or a date. */
  private static boolean goesOn(Numbering number, Numbering longer) {
    return !number.hasCaption() || !longer.sortKey().equals(number.sortKey());
  }

  private static boolean isPartNumber(Numbering number, String written, boolean knownPart) {
    if (!number.isReadable() || number.run() > 1 || number.hasRemarks()) {
      return false;
    }
    if (number.hasCaption()) {
      return knownPart || !isInitials(written);
    }
    return knownPart && number.firstWholeNumber() > 0 && number.firstWholeNumber() <= LARGEST_BARE;
  }

  /** "T.V." is no tome 5. */
  private static boolean isInitials(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isDigit(c)
          || Character.isIdeographic(c)
          || (at > 0 && Character.isLetter(c) && Character.isLetter(text.charAt(at - 1)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean endsClause(String text, int at) {
    return at == text.length()
        || (".,:;".indexOf(text.charAt(at)) >= 0
            && (at + 1 == text.length() || text.charAt(at + 1) == ' '));
  }

  /** A quick look at the next two words, which spares most clauses the reading. */
  private boolean hasCaption(String text, int start) {
    int end = start;
    for (int words = 0; words < 2 && end < text.length(); words++) {
      int from = end;
      while (end < text.length() && end - start < LONGEST_NUMBER && text.charAt(end) != ' ') {
        end++;
      }
      String word = text.substring(from, end);
      if (word.length() > 2 && isInitials(word)) {
        return false;
      }
      if (numberings.namesPart(word)) {
        return true;
      }
      end++;
    }
    return false;
  }
}
