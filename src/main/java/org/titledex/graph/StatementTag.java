package org.titledex.graph;

import org.titledex.bytes.ByteArrays;

/**
 * The first byte of a stored statement, which says what its object is.
 *
 * <pre>
 * description = part*                       one for each file that describes the resource
 * part        = node
 * node        = statement* END
 * statement   = tag, predicate code (4 bytes), then by tag:
 *   TEXT      string
 *   TAGGED    string, language string
 *   IRI       string
 *   CLASS     class code (4 bytes)
 *   PRESENT   nothing
 *   BLANK     node
 *   SEEN      count: the number of an earlier blank node of this part, from 0
 * </pre>
 */
public final class StatementTag {
  public static final int END = 0;
  public static final int TEXT = 1;
  public static final int TAGGED = 2;
  public static final int IRI = 3;
  public static final int CLASS = 4;
  public static final int PRESENT = 5;
  public static final int BLANK = 6;
  public static final int SEEN = 7;

  private StatementTag() {}

  /** Where the object that starts here ends. A blank node's statements are not part of it. */
  public static int objectEnd(byte[] bytes, int at, int tag) {
    return switch (tag) {
      case TEXT, IRI -> ByteArrays.textEnd(bytes, at);
      case TAGGED -> ByteArrays.textEnd(bytes, ByteArrays.textEnd(bytes, at));
      case CLASS -> at + Integer.BYTES;
      case SEEN -> ByteArrays.textStart(bytes, at);
      default -> at;
    };
  }
}
