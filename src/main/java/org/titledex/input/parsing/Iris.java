package org.titledex.input.parsing;

import java.util.Arrays;
import java.util.HexFormat;
import org.apache.jena.rfc3986.IRI3986;
import org.apache.jena.rfc3986.IRIParseException;
import org.titledex.bytes.ByteArrays;
import org.titledex.input.packing.Packing;

/** The little that we need to know of IRIs. Absolute ones are taken as written. */
public final class Iris {
  private static final boolean[] FORBIDDEN = new boolean[128];

  static {
    Arrays.fill(FORBIDDEN, 0, ' ' + 1, true);
    "<>\"{}|\\^`\u007f".chars().forEach(c -> FORBIDDEN[c] = true);
  }

  private Iris() {}

  /** Whether no IRI may hold this character. */
  public static boolean forbids(char c) {
    return c < FORBIDDEN.length && FORBIDDEN[c];
  }

  /** The place of the first byte that no IRI may hold. The array ends with eight zeros or more. */
  public static int endOfAllowed(byte[] bytes, int from) {
    long each = ByteArrays.EACH;
    for (int at = from; ; ) {
      // Eight bytes at once, for those up to ", those from {, the four of < > \ ^, and `.
      long word = ByteArrays.wordAt(bytes, at);
      long low = word & ~ByteArrays.HIGH_BITS;
      long outside = ~(low + (0x80 - '#') * each) | (low + (0x80 - '{') * each);
      long suspects =
          (outside & ~word & ByteArrays.HIGH_BITS)
              | ByteArrays.matches(word | 0x62 * each, '~')
              | ByteArrays.matches(word, '`');
      at += ByteArrays.firstOf(suspects);
      if (suspects != 0 && FORBIDDEN[bytes[at++]]) {
        return at - 1;
      }
    }
  }

  /** Whether small letters and a colon start here, as they do nearly every absolute IRI. */
  public static boolean hasPlainScheme(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] >= 'a' && bytes[at] <= 'z') {
      at++;
    }
    return at > from && bytes[at] == ':';
  }

  public static boolean isWellFormed(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      if (forbids(iri.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The IRI trimmed, with forbidden characters percent-encoded. */
  static String mend(String iri) {
    return mend(iri, "");
  }

  /** As {@link #mend(String)}, but leaves the {@code spared} characters as they are. */
  public static String mend(String iri, String spared) {
    StringBuilder mended = new StringBuilder();
    String trimmed = iri.strip();
    for (int i = 0; i < trimmed.length(); i++) {
      char c = trimmed.charAt(i);
      if (forbids(c) && spared.indexOf(c) < 0) {
        mended.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else {
        mended.append(c);
      }
    }
    return mended.toString();
  }

  public static boolean hasScheme(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      char c = iri.charAt(i);
      if (c == ':') {
        return i > 0;
      }
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
        return false;
      }
    }
    return false;
  }

  public static String resolve(String base, String reference) {
    if (hasScheme(reference)) {
      return reference;
    }
    int fragment = base.indexOf('#');
    String document = fragment < 0 ? base : base.substring(0, fragment);
    if (reference.isEmpty() || reference.startsWith("#")) {
      return document + reference;
    }
    try {
      return IRI3986.createSyntax(document).resolve(IRI3986.createSyntax(reference)).str();
    } catch (IRIParseException e) {
      return document.substring(0, document.lastIndexOf('/') + 1) + reference;
    }
  }

  /**
   * The base of a document that declares none. It has the file's own name, so that {@code <#work>}
   * in two files is two things, but nothing that changes when the file is moved or packed.
   */
  static String baseOf(String name) {
    String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    String unpacked = Packing.withoutExtension(file);
    int dot = unpacked.lastIndexOf('.');
    String stem = dot > 0 ? unpacked.substring(0, dot) : unpacked;
    return "file:///" + mend(stem.replace("%", "%25").replace("#", "%23").replace("?", "%3F"));
  }
}
