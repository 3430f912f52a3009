package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;

/**
 * Picks text from a field, as {@code index-config/marc/marc21.txt} writes it. From {@code 700 12
 * $aBach, J. S.$tSuites,$nno. 1,$nBWV 1007}:
 *
 * <pre>
 * ind2       "2"
 * $an&lt;t      "Bach, J. S."
 * $tn&gt;t      "Suites, no. 1, BWV 1007"
 * $n*~\d+    "1", "1007"
 * LDR/6      "j", from the leader
 * </pre>
 */
final class FieldText {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<tag>LDR|\\d{3}(?=[$/i]))?(?=[$/]|ind[12])"
              + "(?:ind(?<indicator>[12])|\\$(?<codes>\\w+))?"
              + "(?:(?<side>[<>])(?<pivot>\\w))?(?<each>\\*)?(?:\\+(?<mark>\\p{Punct}))?"
              + "(?:/(?<from>\\d{1,3})(?:-(?<to>\\d{1,3}))?)?(?:~(?<pattern>.+))?");

  private final @Nullable String tag;
  private final int indicator;
  private final String codes;
  private final boolean each;
  private final String side;
  private final String pivot;
  private final String mark;
  private final int from;
  private final int to;
  private final @Nullable Pattern pattern;

  FieldText(String written, Row row) {
    Matcher form = FORM.matcher(written);
    if (!form.matches()) {
      throw row.fault(written + " is no text of a field; write it like $a, ind2 or /35-37");
    }
    tag = form.group("tag");
    indicator = Integer.parseInt(group(form, "indicator", "0"));
    codes = group(form, "codes", "a");
    each = form.group("each") != null;
    side = group(form, "side", "");
    pivot = group(form, "pivot", "");
    mark = group(form, "mark", "");
    from = Integer.parseInt(group(form, "from", "-1"));
    to = Integer.parseInt(group(form, "to", Integer.toString(from)));
    pattern = form.group("pattern") == null ? null : pattern(form.group("pattern"), row);
    if (to < from) {
      throw row.fault("the positions in " + written + " run backwards");
    }
  }

  /** Whether an argument is meant as a field's text, rather than as a term or words. */
  static boolean isMeant(String written) {
    return written.matches("(LDR|\\d{3})?([$/]|ind\\d).*");
  }

  static Pattern pattern(String written, Row row) {
    try {
      return Pattern.compile(written, Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw row.fault(written + " is not a regular expression");
    }
  }

  boolean isIndicator() {
    return indicator > 0;
  }

  /** The pieces of text, of which none is blank. */
  List<String> in(MarcField own, MarcRecord record) {
    MarcField field = tag == null ? own : record.first(tag);
    if (field == null) {
      return List.of();
    }
    List<String> pieces =
        isIndicator()
            ? List.of(field.indicators().substring(indicator - 1, indicator))
            : subfields(field);
    if (pieces.isEmpty()) {
      return pieces;
    }
    List<String> found = new ArrayList<>(pieces.size());
    for (String whole : pieces) {
      int length = whole.length();
      String piece =
          from < 0 ? whole : whole.substring(Math.min(from, length), Math.min(to + 1, length));
      if (pattern == null) {
        keep(piece, found);
      } else {
        for (Matcher match = pattern.matcher(piece.strip()); match.find(); ) {
          keep(match.group(Math.min(1, match.groupCount())), found);
        }
      }
    }
    return found;
  }

  private List<String> subfields(MarcField field) {
    int pivotAt = side.isEmpty() ? -1 : field.codes().indexOf(pivot);
    int size = field.codes().length();
    int start = side.equals(">") ? (pivotAt < 0 ? size : pivotAt) : 0;
    int end = side.equals("<") && pivotAt >= 0 ? pivotAt : size;
    List<String> pieces = new ArrayList<>(0);
    for (int i = start; i < end; i++) {
      if (codes.indexOf(field.codes().charAt(i)) >= 0) {
        pieces.add(field.values().get(i));
      }
    }
    return each || pieces.size() < 2 ? pieces : List.of(joined(pieces));
  }

  /** The mark is for records that have no punctuation of their own. */
  private String joined(List<String> pieces) {
    StringBuilder text = new StringBuilder();
    for (String untrimmed : pieces) {
      String piece = untrimmed.strip();
      if (!text.isEmpty() && !piece.isEmpty()) {
        char last = text.charAt(text.length() - 1);
        boolean marked =
            ",;:=/".indexOf(last) >= 0
                || mark.indexOf(last) >= 0
                || "(,;:=".indexOf(piece.charAt(0)) >= 0;
        text.append(marked ? "" : mark.equals(";") || mark.equals(":") ? " " + mark : mark);
        text.append(' ');
      }
      text.append(piece);
    }
    return text.toString();
  }

  private static void keep(@Nullable String piece, List<String> found) {
    if (piece != null && !piece.isBlank()) {
      found.add(piece.strip());
    }
  }

  private static String group(Matcher form, String name, String otherwise) {
    String text = form.group(name);
    return text == null ? otherwise : text;
  }
}
