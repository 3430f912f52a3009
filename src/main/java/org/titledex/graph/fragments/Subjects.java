package org.titledex.graph.fragments;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteReader;

/** One thread's way into sealed {@link Fragments}, with the block that it is at in the heap. */
public final class Subjects {
  private static final long[] ALONE = {};
  private static final BytesRef NO_BLOCK = new BytesRef();
  private static final int MANY_FRAGMENTS = 8;
  private static final int REMEMBERED = 1024;

  private Fragments fragments = new Fragments(Path.of(""));

  /** A collection is asked for by each of its parts. */
  private final Map<Long, Subject> widespread = new HashMap<>();

  private BytesRef block = NO_BLOCK;
  private byte[] room = {};
  private long blockStart;

  /** Leaves the fragments that it was in for these. */
  public void open(Fragments next) {
    fragments = next;
    block = NO_BLOCK;
    if (!widespread.isEmpty()) {
      widespread.clear();
    }
  }

  public boolean isOpenOn(Fragments some) {
    return fragments == some;
  }

  /** Visits each subject whose first fragment is in this block. */
  public void forEachIn(int number, Consumer<Subject> visitor) {
    block = fragments.block(number, room);
    room = fragments.blocks() > 1 ? block.bytes : room;
    blockStart = fragments.startOf(number);
    for (int at = 0; at < block.length; at += FragmentLayout.lengthAt(block.bytes, at)) {
      Subject subject = at(blockStart + at);
      if (subject.place == blockStart + at) {
        visitor.accept(subject);
      }
    }
  }

  /** The subject with this hash, if it has a fragment. */
  public @Nullable Subject withHash(long hash) {
    Subject known = widespread.get(hash);
    long[] places = known == null ? fragments.placesOf(hash) : ALONE;
    return places.length == 0 ? known : at(places[0]);
  }

  /** A subject's statements, in the order of the document. */
  public SubjectStatements statementsOf(Subject subject) {
    return new SubjectStatements(this, subject);
  }

  /** The IRI of a subject that has one; good until the next block is visited. */
  public BytesRef iriOf(Subject subject) {
    byte[] bytes = bytesAt(subject.place, true);
    int at = offsetOf(subject.place) + FragmentLayout.HEADER;
    ByteReader in = new ByteReader(new BytesRef(bytes, at, bytes.length - at));
    return in.read(in.readCount());
  }

  /** The subject that has a fragment at this place. */
  Subject at(long place) {
    byte[] bytes = bytesAt(place, false);
    int at = offsetOf(place);
    long hash = ByteArrays.longAt(bytes, at + FragmentLayout.HASH);
    int number = ByteArrays.intAt(bytes, at + FragmentLayout.NUMBER);
    return fragments.isScattered(number)
        ? gathered(hash)
        : new Subject(
            hash, number, ByteArrays.intAt(bytes, at + FragmentLayout.FACTS), place, ALONE);
  }

  /** An array that has the fragment at this place, or at least its header, at {@link #offsetOf}. */
  byte[] bytesAt(long place, boolean whole) {
    return isInBlock(place) ? block.bytes : fragments.copyAt(place, whole);
  }

  int offsetOf(long place) {
    return isInBlock(place) ? (int) (place - blockStart) : 0;
  }

  private boolean isInBlock(long place) {
    return place >= blockStart && place < blockStart + block.length;
  }

  private Subject gathered(long hash) {
    Subject subject = widespread.get(hash);
    if (subject != null) {
      return subject;
    }
    long[] places = fragments.placesOf(hash);
    int facts = 0;
    int number = 0;
    for (int i = places.length - 1; i >= 0; i--) {
      byte[] bytes = bytesAt(places[i], false);
      int at = offsetOf(places[i]);
      facts = FragmentLayout.joined(facts, ByteArrays.intAt(bytes, at + FragmentLayout.FACTS));
      number = ByteArrays.intAt(bytes, at + FragmentLayout.NUMBER);
    }
    subject = new Subject(hash, number, facts, places[0], places);
    if (places.length > MANY_FRAGMENTS) {
      if (widespread.size() == REMEMBERED) {
        widespread.clear();
      }
      widespread.put(hash, subject);
    }
    return subject;
  }
}
