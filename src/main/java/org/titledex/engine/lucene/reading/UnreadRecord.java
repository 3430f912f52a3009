package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.Comparator;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.lucene.matching.SegmentView;

/** A record that was found, not yet read. Its rank is negative if that is not read either. */
record UnreadRecord(SegmentView segment, int doc, long rank, BytesRef sortKey) {
  static final Comparator<UnreadRecord> BY_KEY =
      Comparator.comparing(UnreadRecord::sortKey).thenComparingLong(UnreadRecord::rank);

  private static final BytesRef NO_KEY = new BytesRef();

  private static final long UNKNOWN = -1;

  /** Its rank is to be read only if it is asked for. */
  static UnreadRecord unranked(SegmentView segment, int doc) {
    return new UnreadRecord(segment, doc, UNKNOWN, NO_KEY);
  }

  /** This, with its rank. */
  UnreadRecord ranked() throws IOException {
    return rank == UNKNOWN ? at(segment, doc) : this;
  }

  static UnreadRecord at(SegmentView segment, int doc) throws IOException {
    return new UnreadRecord(segment, doc, segment.rank(doc), NO_KEY);
  }
}
