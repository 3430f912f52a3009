package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One field. The leader and the control fields have one subfield, {@code a}.
 *
 * @param indicators two characters, with a space for a blank
 * @param codes the code of each of the values
 */
public record MarcField(String tag, String indicators, String codes, List<String> values) {
  public static final String LEADER = "LDR";

  public static MarcField control(String tag, String text) {
    return new MarcField(
        tag, "  ", "a", List.of(tag.equals(LEADER) ? text.toLowerCase(Locale.ROOT) : text));
  }

  public static boolean isControl(String tag) {
    return tag.startsWith("00") || tag.equals(LEADER);
  }

  /** The first subfield with this code. */
  public @Nullable String first(char code) {
    int at = codes.indexOf(code);
    return at < 0 ? null : values.get(at);
  }

  /** The field cut before each repeat of a subfield, as a 490 that names two series is. */
  List<MarcField> splitAt(char code) {
    List<MarcField> pieces = new ArrayList<>(1);
    int start = 0;
    while (start < codes.length()) {
      int own = codes.indexOf(code, start);
      int next = own < 0 ? -1 : codes.indexOf(code, own + 1);
      int end = next < 0 ? codes.length() : next;
      pieces.add(
          new MarcField(tag, indicators, codes.substring(start, end), values.subList(start, end)));
      start = end;
    }
    return pieces;
  }

  /** How many characters it takes. */
  public int size() {
    int size = tag.length();
    for (String value : values) {
      size += value.length() + 2;
    }
    return size;
  }
}
