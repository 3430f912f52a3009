package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.charsets.Marc8;

/** Makes a data field from what any form of MARC gives, so that all forms agree. */
public final class FieldBuilder {
  private final String tag;
  private final String indicators;
  private final StringBuilder codes = new StringBuilder();
  private final List<String> values = new ArrayList<>(4);

  public FieldBuilder(String tag, @Nullable String first, @Nullable String second) {
    this(tag, indicator(first, 0), indicator(second, 0));
  }

  private FieldBuilder(String tag, char first, char second) {
    this.tag = tag;
    this.indicators = new String(new char[] {first, second});
  }

  /** A field from its indicators and subfields, each of which starts with the delimiter. */
  public static MarcField parse(
      String tag, String text, String delimiter, UnaryOperator<String> decode) {
    int at = text.indexOf(delimiter);
    int indicators = Math.min(2, at < 0 ? text.length() : at);
    FieldBuilder field =
        new FieldBuilder(
            tag,
            indicators > 0 ? indicator(text, 0) : ' ',
            indicators > 1 ? indicator(text, 1) : ' ');
    String unmarked = text.substring(indicators, at < 0 ? text.length() : at);
    if (unmarked.strip().length() > 1) {
      field.add("a", decode.apply(unmarked));
    }
    while (at >= 0) {
      int code = at + delimiter.length();
      at = text.indexOf(delimiter, code);
      int end = at < 0 ? text.length() : at;
      if (code < end && text.charAt(code) < 0x80) {
        field.add(text.charAt(code), decode.apply(text.substring(code + 1, end)));
      } else if (code < end) {
        String withCode = decode.apply(text.substring(code, end));
        field.add(withCode, withCode.substring(Math.min(1, withCode.length())));
      }
    }
    return field.build();
  }

  public void add(@Nullable String code, String value) {
    add(code == null || code.isEmpty() ? 'a' : code.charAt(0), value);
  }

  private void add(char code, String value) {
    codes.append(code);
    values.add(Marc8.resolveReferences(value));
  }

  public MarcField build() {
    return new MarcField(tag, indicators, codes.toString(), values);
  }

  /** Systems write a blank in many ways. */
  private static char indicator(@Nullable String written, int at) {
    char c = written == null || written.isEmpty() ? ' ' : written.charAt(at);
    return Character.isLetterOrDigit(c) ? c : ' ';
  }
}
