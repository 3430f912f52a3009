package org.titledex.engine.lucene.reading;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** A record that was found, not yet read. */
record UnreadRecord(SegmentView segment, int doc, long rank, BytesRef sortKey) {
  private static final BytesRef NO_KEY = new BytesRef();

  static UnreadRecord at(SegmentView segment, int doc) throws IOException {
    return new UnreadRecord(segment, doc, segment.rank(doc), NO_KEY);
  }
}
