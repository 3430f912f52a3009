package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.Comparator;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.lucene.matching.SegmentView;

/** A record that was found, not yet read. */
record UnreadRecord(SegmentView segment, int doc, long rank, BytesRef sortKey) {
  static final Comparator<UnreadRecord> BY_KEY =
      Comparator.comparing(UnreadRecord::sortKey).thenComparingLong(UnreadRecord::rank);

  private static final BytesRef NO_KEY = new BytesRef();

  static UnreadRecord at(SegmentView segment, int doc) throws IOException {
    return new UnreadRecord(segment, doc, segment.rank(doc), NO_KEY);
  }
}
