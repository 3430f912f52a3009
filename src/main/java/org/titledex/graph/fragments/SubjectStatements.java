package org.titledex.graph.fragments;

import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteWriter;
import org.titledex.graph.StatementTag;

/**
 * Steps through the statements about one subject, or else through those that point at it, with one
 * fragment in memory at a time.
 */
public final class SubjectStatements {
  private static final int POINTER = Integer.BYTES + Long.BYTES;

  private final Subjects subjects;
  private final Subject subject;
  private int fragment;
  private byte[] bytes = BytesRef.EMPTY_BYTES;

  /** The place in the document's fragments that the start of {@link #bytes} has. */
  private long base;

  private int fragmentEnd;
  private int start;
  private int end;
  private boolean amongPointers;

  SubjectStatements(Subjects subjects, Subject subject) {
    this.subjects = subjects;
    this.subject = subject;
    open(subject.place);
  }

  /** Moves to the next statement about the subject; false if there is none. */
  public boolean next() {
    while (bytes[end] == StatementTag.END) {
      if (!openNext()) {
        return false;
      }
    }
    step();
    return true;
  }

  /** Moves to the next statement that points at the subject; false if there is none. */
  public boolean nextPointer() {
    while (!amongPointers || end == fragmentEnd) {
      if (amongPointers && !openNext()) {
        return false;
      }
      while (bytes[end] != StatementTag.END) {
        step();
      }
      end++;
      amongPointers = true;
    }
    // A pointer has no tag before its code.
    start = end - 1;
    end += POINTER;
    return true;
  }

  /** One of {@link StatementTag} or {@link FragmentLayout}. */
  public int tag() {
    return bytes[start];
  }

  public boolean isRead() {
    return tag() < FragmentLayout.UNREAD;
  }

  /** The predicate's. */
  public int code() {
    return ByteArrays.intAt(bytes, start + 1);
  }

  /** The object as it is stored, unless it is blank or unread. */
  public BytesRef object() {
    int from = start + FragmentLayout.BEFORE_OBJECT;
    return new BytesRef(bytes, from, end - from);
  }

  /** Writes what {@link #object} gives. */
  public void writeObject(ByteWriter out) {
    int from = start + FragmentLayout.BEFORE_OBJECT;
    out.write(bytes, from, end - from);
  }

  /** The object, if it is blank. */
  public Subject blank() {
    int at = start + FragmentLayout.BEFORE_OBJECT;
    return subjects.at(base + at + ByteArrays.intAt(bytes, at));
  }

  /** The hash of an unread object, or of the subject of a statement that points here. */
  public long hash() {
    return ByteArrays.longAt(bytes, start + FragmentLayout.BEFORE_OBJECT);
  }

  private void step() {
    start = end;
    end = FragmentLayout.objectEnd(bytes, start + FragmentLayout.BEFORE_OBJECT, bytes[start]);
  }

  private boolean openNext() {
    if (fragment + 1 >= subject.places.length) {
      return false;
    }
    open(subject.places[++fragment]);
    return true;
  }

  private void open(long place) {
    bytes = subjects.bytesAt(place, true);
    int at = subjects.offsetOf(place);
    base = place - at;
    fragmentEnd = at + FragmentLayout.lengthAt(bytes, at);
    at += FragmentLayout.HEADER;
    end = subject.isBlank() ? at : ByteArrays.textEnd(bytes, at);
  }
}
