package org.titledex.input.xml.plain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.titledex.input.xml.plain.NotPlainException.unless;

import java.util.Arrays;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteWriter;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.Iris;

/**
 * An element's text or an attribute's value, as a range of UTF-8: of the document itself, unless it
 * had to be decoded. It is used again for the next.
 */
final class XmlText {
  private static final int LONGEST_REFERENCE = 10;
  private static final byte[] ZEROS = new byte[Long.BYTES];

  /** Whether a scan must look at a byte. 0xEF starts the byte-order mark, U+FFFE and U+FFFF. */
  private static final boolean[] NOTABLE = new boolean[256];

  static {
    Arrays.fill(NOTABLE, 0, ' ', true);
    "<&\"']\u00EF".chars().forEach(c -> NOTABLE[c] = true);
  }

  byte[] bytes = ZEROS;
  int from;
  int to;

  private final ByteWriter decoded = new ByteWriter();

  void clear() {
    from = to = 0;
  }

  /**
   * Takes the text from here up to a mark, which is a quote or {@code <}, and returns its place.
   */
  int read(byte[] in, int start, char mark) {
    boolean written = true;
    int at = start;
    for (; ; at++) {
      while (!NOTABLE[in[at] & 0xFF]) {
        at++;
      }
      if (in[at] == mark) {
        break;
      }
      written &= standsForItself(in, at, mark);
    }
    unless(at - start <= DocumentLimits.LITERAL);
    bytes = in;
    from = start;
    to = at;
    if (!written) {
      decode(mark != '<');
    }
    return at;
  }

  /** Whether it is an absolute IRI that needs no mending. */
  boolean isPlainIri() {
    return to - from <= DocumentLimits.IRI
        && Iris.hasPlainScheme(bytes, from)
        && Iris.endOfAllowed(bytes, from) == to;
  }

  @Override
  public String toString() {
    return new String(bytes, from, to - from, UTF_8);
  }

  static boolean standsForItself(byte[] in, int at, char mark) {
    return switch (in[at]) {
      case '&', '\r' -> false;
      case '\n', '\t' -> mark == '<';
      case '"', '\'' -> true;
      case ']' -> {
        unless(in[at + 1] != ']' || in[at + 2] != '>');
        yield true;
      }
      case (byte) 0xEF -> {
        int rest = (in[at + 1] & 0xFF) << Byte.SIZE | (in[at + 2] & 0xFF);
        unless(rest != 0xBBBF && rest < 0xBFBE);
        yield true;
      }
      default -> throw new NotPlainException();
    };
  }

  private void decode(boolean inAttribute) {
    decoded.truncate(0);
    boolean blank = true;
    for (int at = from; at < to; at++) {
      int c = bytes[at] & 0xFF;
      if (c == '&') {
        int end = ByteArrays.indexOf(bytes, at, Math.min(to, at + LONGEST_REFERENCE), ';');
        unless(bytes[end] == ';');
        c = referredTo(new String(bytes, at + 1, end - at - 1, ISO_8859_1));
        byte[] character = Character.toString(c).getBytes(UTF_8);
        decoded.write(character, 0, character.length);
        at = end;
      } else if (c != '\r' || bytes[at + 1] != '\n') {
        decoded.writeByte(c >= ' ' ? c : inAttribute ? ' ' : c == '\r' ? '\n' : c);
      }
      blank &= c <= ' ';
    }
    unless(!blank);
    from = 0;
    to = decoded.length();
    decoded.write(ZEROS, 0, ZEROS.length);
    bytes = decoded.array();
  }

  private static int referredTo(String name) {
    return switch (name) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> numbered(name);
    };
  }

  private static int numbered(String name) {
    unless(name.startsWith("#"));
    int radix = name.startsWith("#x") ? 16 : 10;
    int c = 0;
    for (int i = radix == 16 ? 2 : 1; i < name.length(); i++) {
      int digit = Character.digit(name.charAt(i), radix);
      unless(digit >= 0);
      c = c * radix + digit;
    }
    unless(
        c == '\t'
            || c == '\n'
            || c == '\r'
            || (c >= ' ' && c < Character.MIN_SURROGATE)
            || (c > Character.MAX_SURROGATE && c < 0xFFFE)
            || Character.isSupplementaryCodePoint(c));
    return c;
  }
}
