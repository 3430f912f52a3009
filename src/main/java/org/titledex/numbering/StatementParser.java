package org.titledex.numbering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.model.SeriesEntry;
import org.titledex.text.TitleText;

/**
 * One series statement, read from left to right, a segment at a time:
 *
 * <pre>
 *   Papers / Lock Trust   the title of the series, with its responsibility
 *   ; 8. Lock series      its number, and then the title of a subseries
 *   ; v. 2                the number of that
 *   = Hefte               after a number: the statement starts again in another language
 *   ; 8                   already known, and passed over
 * </pre>
 */
final class StatementParser {
  private static final int MOST_CUTS_TRIED = 8;

  /** The series, or one of its subseries. */
  private static final class SeriesPart {
    final List<String> names = new ArrayList<>();
    @Nullable String number;
    @Nullable String issn;
    @Nullable String responsibility;
    @Nullable String note;
  }

  private final Numberings numberings;
  private final List<SeriesPart> parts = new ArrayList<>(List.of(new SeriesPart()));
  private int depth;
  private boolean afterNumber;

  /** Whether the statement has started again in another language. */
  private boolean inParallel;

  StatementParser(Numberings numberings, String text) {
    this.numberings = numberings;
    List<StatementSegment> segments = StatementSegment.split(text);
    for (int at = 0; at < segments.size(); at++) {
      StatementSegment segment = segments.get(at);
      boolean numberFollows = at + 1 < segments.size() && segments.get(at + 1).mark() == ';';
      if (segment.mark() == ';') {
        readNumber(segment.text(), numberFollows);
      } else if (at == 0) {
        readFirstTitle(segment.text(), numberFollows);
      } else {
        readParallel(segment.text());
      }
    }
  }

  List<SeriesEntry> entries() {
    List<SeriesEntry> entries = new ArrayList<>();
    for (SeriesPart part : parts) {
      if (part.names.isEmpty()) {
        continue;
      }
      String name = part.names.get(0);
      Set<String> others = new LinkedHashSet<>(part.names);
      if (!entries.isEmpty()) {
        others.add(entries.get(0).name() + ". " + name);
      }
      others.remove(name);
      entries.add(
          new SeriesEntry(
              name,
              part.number,
              part.issn,
              null,
              List.copyOf(others),
              part.responsibility,
              part.note,
              false));
    }
    return entries;
  }

  private SeriesPart part() {
    return parts.get(depth);
  }

  /** Besides a title, it may hold the volumes it is true of, "Bd. 5-6: ...", or end in ", v. 3". */
  private void readFirstTitle(String segment, boolean numberFollows) {
    String text = segment;
    int colon = text.indexOf(": ");
    if (colon > 0 && isCaptionedNumber(text.substring(0, colon))) {
      part().note = text.substring(0, colon).strip();
      text = text.substring(colon + 2);
    }
    int comma = -1;
    for (int tried = 0; !numberFollows && tried < MOST_CUTS_TRIED; tried++) {
      comma = text.indexOf(", ", comma + 1);
      if (comma < 0) {
        break;
      }
      if (isCaptionedNumber(text.substring(comma + 2))) {
        readTitle(text.substring(0, comma));
        setNumber(text.substring(comma + 2));
        return;
      }
    }
    readTitle(text);
  }

  private void readParallel(String text) {
    if (afterNumber && isNumber(text)) {
      if (!inParallel) {
        part().number += " = " + trimmed(text);
      }
      return;
    }
    if (afterNumber) {
      depth = 0;
      inParallel = true;
    }
    readTitle(text);
  }

  private void readTitle(String segment) {
    String text = withoutIssn(segment, true);
    int slash = text.indexOf(" / ");
    String name = TitleText.clean(slash < 0 ? text : text.substring(0, slash));
    if (!name.isEmpty()) {
      part().names.add(name);
    }
    int colon = name.indexOf(" : ");
    if (colon > 0) {
      part().names.add(name.substring(0, colon));
    }
    if (slash >= 0 && part().responsibility == null) {
      String responsibility = TitleText.clean(text.substring(slash + 3));
      part().responsibility = responsibility.isEmpty() ? null : responsibility;
    }
    afterNumber = false;
  }

  private void readNumber(String segment, boolean numberFollows) {
    int cut = subseriesAt(segment, numberFollows);
    String text =
        withoutIssn(cut < 0 ? segment : segment.substring(0, cut), numberFollows && cut < 0);
    boolean prose = numberFollows || numberings.parse(text).unknownWords() > 2;
    if (!trimmed(text).isEmpty()) {
      if (!afterNumber
          && part().responsibility != null
          && prose
          && !hasDigit(text)
          && !isNumber(text)) {
        part().responsibility += inParallel ? "" : " ; " + TitleText.clean(text);
      } else {
        setNumber(text);
      }
    }
    if (cut >= 0) {
      if (++depth == parts.size()) {
        parts.add(new SeriesPart());
      }
      readTitle(segment.substring(cut + 2));
    }
  }

  private void setNumber(String text) {
    if (part().number == null) {
      part().number = trimmed(text);
    } else if (!inParallel) {
      part().number += " ; " + trimmed(text);
    }
    afterNumber = true;
  }

  /** Where the number stops and the title of a subseries starts, or -1. */
  private int subseriesAt(String text, boolean numberFollows) {
    int tried = 0;
    for (int at = 1; at + 2 < text.length() && tried < MOST_CUTS_TRIED; at++) {
      char mark = text.charAt(at);
      boolean stop = mark == '.' || (numberFollows && (mark == ',' || mark == ':'));
      if (!stop || text.charAt(at + 1) != ' ' || !Character.isLetter(text.charAt(at + 2))) {
        continue;
      }
      tried++;
      String rest = text.substring(at + 2);
      String firstClause = rest.split("[,:] ", 2)[0];
      int words = numberings.parse(rest).unknownWords();
      boolean capital = !Character.isLowerCase(rest.charAt(0));
      boolean title =
          numberFollows
              ? words > 0 || (capital && mark == '.')
              : capital && words > 0 && rest.strip().contains(" ");
      boolean numberGoesOn =
          isNumber(firstClause)
              && hasDigit(firstClause)
              && !rest.equals(firstClause)
              && mark != '.';
      String number = text.substring(0, at);
      boolean whole = hasDigit(number) || isNumber(number);
      if (title && whole && !numberGoesOn && !rest.startsWith("ISSN")) {
        return at;
      }
    }
    return -1;
  }

  /** Takes out each ISSN, and keeps the first. Among numbers, only one with its label counts. */
  private String withoutIssn(String text, boolean inTitle) {
    SeriesPart part = part();
    return Issn.takeOut(text, !inTitle, issn -> part.issn = part.issn == null ? issn : part.issn);
  }

  private boolean isNumber(String text) {
    Numbering number = numberings.parse(text);
    return number.isReadable() && number.unknownWords() == 0;
  }

  private boolean isCaptionedNumber(String text) {
    return hasDigit(text) && numberings.startsWithCaption(text) && isNumber(text);
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** A number without the punctuation around it; the period of an abbreviation stays. */
  private static String trimmed(String number) {
    int end = number.length();
    while (end > 0
        && (" ,;:=".indexOf(number.charAt(end - 1)) >= 0
            || (number.charAt(end - 1) == '.'
                && (end < 2 || !Character.isLowerCase(number.charAt(end - 2)))))) {
      end--;
    }
    return number.substring(0, end).strip();
  }
}
