package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One field. The leader and the control fields have one subfield, {@code a}. For one thread. */
public final class MarcField {
  public static final String LEADER = "LDR";

  private final String tag;
  private String indicators;
  private String codes;
  private List<String> values;
  private int size;
  private @Nullable Supplier<MarcField> parser;

  /**
   * A field with its subfields.
   *
   * @param indicators two characters, with a space for a blank
   * @param codes the code of each of the values
   */
  public MarcField(String tag, String indicators, String codes, List<String> values) {
    this.tag = tag;
    this.indicators = indicators;
    this.codes = codes;
    this.values = values;
    size = tag.length();
    for (int i = 0; i < values.size(); i++) {
      size += values.get(i).length() + 2;
    }
  }

  /**
   * A field of so many bytes that is parsed only if it is read, as half of a real record is not.
   */
  public static MarcField parsedLater(String tag, int bytes, Supplier<MarcField> parser) {
    MarcField field = new MarcField(tag, "", "", List.of());
    field.size += bytes;
    field.parser = parser;
    return field;
  }

  public static MarcField control(String tag, String text) {
    return new MarcField(
        tag, "  ", "a", List.of(tag.equals(LEADER) ? text.toLowerCase(Locale.ROOT) : text));
  }

  public static boolean isControl(String tag) {
    return tag.startsWith("00") || tag.equals(LEADER);
  }

  public String tag() {
    return tag;
  }

  public String indicators() {
    return parsed().indicators;
  }

  public String codes() {
    return parsed().codes;
  }

  public List<String> values() {
    return parsed().values;
  }

  /** The first subfield with this code. */
  public @Nullable String first(char code) {
    int at = codes().indexOf(code);
    return at < 0 ? null : values.get(at);
  }

  /** The field cut before each repeat of a subfield, as a 490 that names two series is. */
  List<MarcField> splitAt(char code) {
    List<MarcField> pieces = new ArrayList<>(1);
    int start = 0;
    while (start < codes().length()) {
      int own = codes.indexOf(code, start);
      int next = own < 0 ? -1 : codes.indexOf(code, own + 1);
      int end = next < 0 ? codes.length() : next;
      pieces.add(
          new MarcField(tag, indicators, codes.substring(start, end), values.subList(start, end)));
      start = end;
    }
    return pieces;
  }

  /** How many characters it takes, or bytes if it was not parsed at once. */
  public int size() {
    return size;
  }

  private MarcField parsed() {
    if (parser != null) {
      MarcField field = parser.get();
      indicators = field.indicators;
      codes = field.codes;
      values = field.values;
      parser = null;
    }
    return this;
  }
}
