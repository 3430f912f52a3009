package org.titledex.engine;

/** A field of a {@link Document}. Names are lower-case letters, digits and underscores. */
public record Field(String name, FieldKind kind) {
  /** What an engine must be able to do with a field's values. */
  public enum FieldKind {
    /** Many UTF-8 terms, matched exactly or by spelling. */
    TERMS,
    /** Many strings of bytes, matched exactly or scanned in unsigned byte order. */
    KEYS,
    /** Like {@link #TERMS}, and counted by value. */
    FACET,
    /** Many runs of words, matched as phrases. A word is never empty and holds no white space. */
    PHRASES,
    /** One string of bytes to sort by. Every record has a value. */
    SORT
  }
}
