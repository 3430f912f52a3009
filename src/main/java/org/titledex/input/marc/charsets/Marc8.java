package org.titledex.input.marc.charsets;

import static org.titledex.input.marc.charsets.CodeTables.ANSEL;
import static org.titledex.input.marc.charsets.CodeTables.ASCII;
import static org.titledex.input.marc.charsets.CodeTables.EAST_ASIAN;
import static org.titledex.input.marc.charsets.CodeTables.ISO_5426;
import static org.titledex.input.marc.charsets.CodeTables.NOTHING;
import static org.titledex.input.marc.charsets.CodeTables.UNKNOWN;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes the subfields of one field from MARC-8, or from UNIMARC's ISO 5426, which works alike.
 * Bytes below 128 are in one set and the rest in another; an escape sequence changes either. A mark
 * comes before its letter, and a character that no set has is written as a reference:
 *
 * <pre>
 * E2 65            é     an acute accent, then e
 * ESC ( N  4D 49 52  мир   low bytes are now Cyrillic
 * ESC $ 1  21 30 21  一    and now come in threes
 * ESC ( B  &amp;#x2019;  ’     ASCII again
 * </pre>
 *
 * Each {@code char} of the input holds one byte. The result is not normalized, since a count of
 * non-filing characters includes the marks.
 */
public final class Marc8 {
  static final char ESCAPE = 0x1B;

  private static final Pattern REFERENCE = Pattern.compile("&#[xX](\\p{XDigit}{2,6});");

  private char low = ASCII;
  private char high;

  /** A decoder in the state in which a field of MARC 21, or else of UNIMARC, starts. */
  public Marc8(boolean unimarc) {
    high = unimarc ? ISO_5426 : ANSEL;
  }

  /**
   * The text with its references, such as <code>&amp;#x2019;</code>, replaced by their characters.
   */
  public static String resolveReferences(String text) {
    if (!text.contains("&#")) {
      return text;
    }
    return REFERENCE
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(Character.toString(named(found.group(1)))));
  }

  /** Whether ASCII is read as itself. */
  boolean isAtRest() {
    return low == ASCII;
  }

  /** Decodes the next subfield. A byte that its set lacks becomes U+FFFD. */
  public String decode(String bytes) {
    StringBuilder text = new StringBuilder(bytes.length());
    StringBuilder marks = new StringBuilder(0);
    for (int at = 0; at < bytes.length(); ) {
      char b = bytes.charAt(at);
      char set = b < 0x80 ? low : high;
      int length = 1;
      int c;
      boolean written = false;
      if (b == ESCAPE) {
        at = escape(bytes, at + 1);
        continue;
      } else if ((b & 0x7F) <= ' ') {
        c = control(b);
      } else if (set == EAST_ASIAN) {
        length = lengthOfTriple(bytes, at);
        c = length < 3 ? UNKNOWN : CodeTables.character(set, triple(bytes, at));
      } else {
        c = CodeTables.character(set, b & 0x7F);
        // Writers often leave punctuation in a set that lacks it.
        c = c == UNKNOWN && b < 0x7F && !Character.isLetter(b) ? b : c;
        Matcher reference = c == '&' ? REFERENCE.matcher(bytes).region(at, bytes.length()) : null;
        if (reference != null && reference.lookingAt()) {
          c = named(reference.group(1));
          length = reference.end() - at;
          written = true;
        }
      }
      at += length;
      if (!written && CodeTables.isMark(c)) {
        marks.append(c == NOTHING ? "" : Character.toString(c));
      } else {
        text.appendCodePoint(c).append(marks);
        marks.setLength(0);
      }
    }
    return text.append(marks).toString();
  }

  /** Acts on the escape sequence whose second byte is here, and returns its end. */
  private int escape(String bytes, int from) {
    int end = from;
    boolean toHigh = false;
    for (; end < bytes.length() && "$(,)-!".indexOf(bytes.charAt(end)) >= 0; end++) {
      toHigh |= bytes.charAt(end) == ')' || bytes.charAt(end) == '-';
    }
    if (end == bytes.length()) {
      return end;
    }
    char set = bytes.charAt(end);
    if (end == from && "gbps".indexOf(set) < 0) {
      return end; // A stray escape.
    } else if (toHigh) {
      high = set;
    } else {
      low = set == 's' ? ASCII : set;
    }
    return end + 1;
  }

  private static int control(char b) {
    return switch (b) {
      case 0x88, 0x98 -> 0x98; // Non-sort begin.
      case 0x89, 0x9C -> 0x9C; // Non-sort end.
      case 0x8D -> 0x200D;
      case 0x8E -> 0x200C;
      default -> b <= ' ' || b == 0xA0 ? ' ' : UNKNOWN;
    };
  }

  /** Three, unless the character is cut short. */
  private static int lengthOfTriple(String bytes, int at) {
    int length = 1;
    while (length < 3 && at + length < bytes.length() && bytes.charAt(at + length) != ESCAPE) {
      length++;
    }
    return length;
  }

  private static int triple(String bytes, int at) {
    return (bytes.charAt(at) << 16 | bytes.charAt(at + 1) << 8 | bytes.charAt(at + 2)) & 0x7F7F7F;
  }

  private static int named(String hexadecimal) {
    int c = Integer.parseInt(hexadecimal, 16);
    boolean valid = Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE;
    return valid ? c : UNKNOWN;
  }
}
