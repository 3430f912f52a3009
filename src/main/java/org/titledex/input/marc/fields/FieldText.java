package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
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

  private static final int REMEMBERED_BITS = 8;
  private static final int LONGEST_REMEMBERED = 7;

  /** What was picked from a few characters of ASCII, which the key holds. */
  private record Picked(long key, List<String> pieces) {}

  /**
   * Half the rows look at indicators and fixed positions, whose few values recur. Needs no lock,
   * since an entry is immutable and is checked before it is used.
   */
  private final @Nullable Picked[] remembered = new Picked[1 << REMEMBERED_BITS];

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
    if (isIndicator()) {
      return pick(field.indicators().substring(indicator - 1, indicator));
    }
    String present = field.codes();
    int pivotAt = side.isEmpty() ? -1 : present.indexOf(pivot);
    int start = side.equals(">") ? (pivotAt < 0 ? present.length() : pivotAt) : 0;
    int end = side.equals("<") && pivotAt >= 0 ? pivotAt : present.length();
    int first = nextSubfield(present, start, end);
    if (first == end) {
      return List.of();
    } else if (nextSubfield(present, first + 1, end) == end) {
      return pick(field.values().get(first));
    }
    List<String> pieces = new ArrayList<>();
    for (int i = first; i < end; i = nextSubfield(present, i + 1, end)) {
      pieces.addAll(each ? pick(field.values().get(i)) : List.of(field.values().get(i)));
    }
    return each ? pieces : pick(joined(pieces));
  }

  private int nextSubfield(String present, int start, int end) {
    int at = start;
    while (at < end && codes.indexOf(present.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** What the positions and the pattern take from a text. */
  private List<String> pick(String whole) {
    int start = from < 0 ? 0 : Math.min(from, whole.length());
    int end = from < 0 ? whole.length() : Math.min(to + 1, whole.length());
    long key = end - start <= LONGEST_REMEMBERED ? 1 : 0;
    for (int i = start; key != 0 && i < end; i++) {
      key = whole.charAt(i) < 0x80 ? key << Byte.SIZE | whole.charAt(i) : 0;
    }
    if (key == 0) {
      return matching(whole.substring(start, end));
    }
    int slot = (int) Hashes.of(key, 0) & (remembered.length - 1);
    Picked picked = remembered[slot];
    if (picked == null || picked.key() != key) {
      picked = new Picked(key, List.copyOf(matching(whole.substring(start, end))));
      remembered[slot] = picked;
    }
    return picked.pieces();
  }

  private List<String> matching(String piece) {
    String stripped = piece.strip();
    if (pattern == null) {
      return stripped.isEmpty() ? List.of() : List.of(stripped);
    }
    List<String> found = new ArrayList<>(1);
    for (Matcher match = pattern.matcher(stripped); match.find(); ) {
      String part = match.group(Math.min(1, match.groupCount()));
      if (part != null && !part.isBlank()) {
        found.add(part.strip());
      }
    }
    return found;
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

  private static String group(Matcher form, String name, String otherwise) {
    String text = form.group(name);
    return text == null ? otherwise : text;
  }
}
