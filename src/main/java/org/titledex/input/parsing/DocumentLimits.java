package org.titledex.input.parsing;

import java.util.Locale;

/** What one document may hold. Each is far above real use, and keeps a small heap safe. */
public final class DocumentLimits {
  /** Levels of elements, brackets or braces. */
  public static final int NESTING = 200;

  /** Characters in a literal that is kept. */
  public static final int LITERAL = 1_000_000;

  /** Characters in an IRI that is kept. */
  public static final int KEPT_IRI = 2_000;

  /** Characters in an IRI that is passed on, a base or a namespace. */
  public static final int IRI = 8_000;

  /** Characters in one token or N-Triples line as written, kept or not. */
  public static final int TOKEN = 4_000_000;

  /** Prefixes in a Turtle document. */
  static final int PREFIXES = 10_000;

  /** Characters that one XML entity expands to. */
  public static final int ENTITY = 10_000;

  /** How many times longer entities may make an XML document. */
  public static final int ENTITY_GROWTH = 10;

  /** Values in one JSON record. */
  public static final int RECORD_VALUES = 200_000;

  /** Characters in one JSON record. */
  public static final int RECORD_CHARACTERS = 16_000_000;

  /** Layers of compression and archiving round a document. */
  public static final int PACKING = 3;

  private DocumentLimits() {}

  /** The refusal of a document that has more than {@code limit} of something. */
  public static UnreadableException exceeded(int limit, String units) {
    return new UnreadableException(
        String.format(Locale.ROOT, "over the limit of %,d %s", limit, units));
  }

  public static UnreadableException tooDeep() {
    return exceeded(NESTING, "levels of nesting");
  }

  public static UnreadableException tokenTooLong() {
    return exceeded(TOKEN, "characters in one value or line");
  }
}
