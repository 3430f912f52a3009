package org.titledex.graph.fragments;

import org.titledex.vocabulary.Type.JoiningRole;

/** A resource or a blank node of one document, with what its fragments say of it in short. */
public final class Subject {
  /** The place of its first fragment. */
  final long place;

  /** Those of all its fragments, if they are several. */
  final long[] places;

  private final long hash;
  private final int number;
  private final int facts;

  Subject(long hash, int number, int facts, long place, long[] places) {
    this.hash = hash;
    this.number = number;
    this.facts = facts;
    this.place = place;
    this.places = places;
  }

  /** That of its IRI or its label. */
  public long hash() {
    return hash;
  }

  /** Small, and its own. */
  public int number() {
    return number;
  }

  public boolean isBlank() {
    return has(FragmentLayout.BLANK);
  }

  /** Whether it is the subject of any statement that is read. */
  public boolean isStated() {
    return has(FragmentLayout.STATED);
  }

  /** The role of its types: a record's over an ignored one, and that over none. */
  public JoiningRole role() {
    return has(FragmentLayout.RECORD)
        ? JoiningRole.RECORD
        : has(FragmentLayout.IGNORED) ? JoiningRole.IGNORED : JoiningRole.DETAIL;
  }

  /** Whether it has a title or a name. */
  public boolean isNamed() {
    return has(FragmentLayout.NAMED);
  }

  /** Whether it has a predicate that is tracked. */
  public boolean cites() {
    return has(FragmentLayout.CITING);
  }

  /** Whether it shows that it is described in its own right. */
  public boolean hasOwnDescription() {
    return has(FragmentLayout.DESCRIBED);
  }

  public boolean isListCell() {
    return has(FragmentLayout.LIST_CELL);
  }

  /** How many statements that are kept point at it, counted up to two. */
  public int links() {
    return has(FragmentLayout.LINKED << FragmentLayout.TWICE)
        ? 2
        : has(FragmentLayout.LINKED) ? 1 : 0;
  }

  /** Whether more than one statement of any sort points at it. */
  public boolean isShared() {
    return has(FragmentLayout.POINTED_AT << FragmentLayout.TWICE);
  }

  private boolean has(int fact) {
    return (facts & fact) != 0;
  }
}
