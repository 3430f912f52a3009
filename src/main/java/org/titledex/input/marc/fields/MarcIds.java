package org.titledex.input.marc.fields;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.UUID;

/** The part of a record's IRIs that lies between the base and {@code #Work}. */
final class MarcIds {
  /** The base when the user gives none. */
  static final String DEFAULT_BASE = "urn:marc:";

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private MarcIds() {}

  /** A control number as marc2bibframe2 puts it in an IRI: trimmed, and percent-encoded. */
  static String encoded(String number) {
    StringBuilder id = new StringBuilder(number.length());
    boolean afterSpace = false;
    for (byte b : number.strip().getBytes(UTF_8)) {
      boolean space = b == ' ' || b == '\t' || b == '\n' || b == '\r';
      if (b > 0 && (Character.isLetterOrDigit(b) || "!'()*-._~".indexOf(b) >= 0)) {
        id.append((char) b);
      } else if (!(space && afterSpace)) {
        id.append('%').append(space ? "20" : HEX.toHexDigits(b));
      }
      afterSpace = space;
    }
    return id.toString();
  }

  /**
   * For a record with no number, a digest of its text that is the same in every form and encoding.
   * The leader, the time stamp and the local fields are left out, as they change by themselves.
   */
  static String ofContent(MarcRecord record) {
    StringBuilder content = new StringBuilder();
    for (MarcField field : record.fields()) {
      String tag = field.tag();
      if (tag.matches("[0-8]\\d\\d") && !tag.matches("00[135]|066|85[2-5]|86[3-8]|87[6-8]")) {
        content.append(tag).append(field.codes());
        field.values().forEach(value -> content.append('$').append(value.strip()));
      }
    }
    String text = Normalizer.normalize(content, Normalizer.Form.NFC);
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
