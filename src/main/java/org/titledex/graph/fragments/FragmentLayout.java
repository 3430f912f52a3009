package org.titledex.graph.fragments;

import org.titledex.bytes.ByteArrays;
import org.titledex.graph.StatementTag;

/**
 * The bytes of a fragment, which is what one batch says of one subject. They are never stored in an
 * index.
 *
 * <pre>
 * fragment  = length (4 bytes), hash (8), number (4), facts (4), IRI?, statement*, END, pointer*
 * statement = as in {@link StatementTag}, but for these:
 *   BLANK         distance (4) from here to the blank node's fragment, which is in the same block
 *   UNREAD_BLANK  the same
 *   UNREAD        the hash (8) of the object as it would be stored
 * pointer   = predicate code (4), subject's hash (8), for each statement that points at a blank node
 * </pre>
 *
 * Unread statements and pointers are there only for the ids of blank nodes.
 */
public final class FragmentLayout {
  /** Tags a statement that the vocabulary does not read, and whose object is not blank. */
  public static final int UNREAD = 8;

  public static final int UNREAD_BLANK = 9;

  static final int HASH = 4;
  static final int NUMBER = 12;
  static final int FACTS = 16;
  static final int HEADER = 20;

  /** The tag and the predicate's code. */
  static final int BEFORE_OBJECT = 5;

  // The facts, which spare a reader the statements.
  static final int BLANK = 1;
  static final int STATED = 1 << 1;
  static final int RECORD = 1 << 2;
  static final int IGNORED = 1 << 3;
  static final int NAMED = 1 << 4;
  static final int CITING = 1 << 5;
  static final int DESCRIBED = 1 << 6;
  static final int LIST_CELL = 1 << 7;

  /** Some statement points at it. */
  static final int POINTED_AT = 1 << 8;

  /** A statement that is kept does. */
  static final int LINKED = 1 << 9;

  /** Shifts either of the last two to the fact that it is so more than once. */
  static final int TWICE = 2;

  private FragmentLayout() {}

  /** The facts of two fragments of one subject. */
  static int joined(int facts, int more) {
    return facts | more | (facts & more & (POINTED_AT | LINKED)) << TWICE;
  }

  /** Whether a subject is a topic, a classification or the like. They are most of a catalog. */
  static boolean isOfNoUse(int facts) {
    return (facts & (IGNORED | RECORD | NAMED)) == IGNORED;
  }

  /** Where the object that starts here ends. */
  static int objectEnd(byte[] bytes, int at, int tag) {
    return switch (tag) {
      case StatementTag.BLANK, UNREAD_BLANK -> at + Integer.BYTES;
      case UNREAD -> at + Long.BYTES;
      default -> StatementTag.objectEnd(bytes, at, tag);
    };
  }

  static int lengthAt(byte[] bytes, int fragment) {
    return ByteArrays.intAt(bytes, fragment);
  }
}
