package org.titledex.graph.store;

import java.util.BitSet;
import org.titledex.graph.fragments.Subject;
import org.titledex.vocabulary.Type.JoiningRole;

/** Which blank nodes of a document have found their way into a description. Thread-safe. */
final class BlankRecordMarks {
  private final BitSet inside = new BitSet(0);
  private final BitSet alone = new BitSet(0);

  /** Notes that a blank node is inside another's description, which matters for a record. */
  void reach(Subject blank) {
    if (blank.role() == JoiningRole.RECORD) {
      synchronized (this) {
        inside.set(blank.number());
      }
    }
  }

  /** Returns true to the first who would give a blank node a description of its own. */
  synchronized boolean claim(Subject blank) {
    boolean first = !alone.get(blank.number());
    alone.set(blank.number());
    return first;
  }

  synchronized boolean isReached(Subject record) {
    return inside.get(record.number()) || alone.get(record.number());
  }
}
