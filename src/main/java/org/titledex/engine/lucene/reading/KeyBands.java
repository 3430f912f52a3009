package org.titledex.engine.lucene.reading;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.matching.SegmentView;

/**
 * Tells in which 256th of a segment's sort keys each document's lies. At a byte a record this stays
 * in the processor's cache, and shows for nearly every hit that it is too late for the page.
 * Without it a common word sorted by title takes 1.3 times as long.
 */
final class KeyBands {
  private static final int BANDS = 256;

  private final long keys;
  private byte[] bands = new byte[0];

  private KeyBands(SortedDocValues column) throws IOException {
    keys = column.getValueCount();
    for (int doc = column.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = column.nextDoc()) {
      bands = ArrayUtil.grow(bands, doc + 1);
      bands[doc] = (byte) ofOrdinal(column.ordValue());
    }
  }

  /** Made on first use, and kept for as long as the segment. */
  static KeyBands of(OpenCommit commit, SegmentView segment, Field by) throws IOException {
    return commit
        .memo(segment.context())
        .get(
            KeyBands.class,
            by.name(),
            segment.deadline(),
            () -> new KeyBands(DocValues.getSorted(segment.reader(), by.name())));
  }

  int ofOrdinal(int ordinal) {
    return (int) ((long) ordinal * BANDS / Math.max(1, keys));
  }

  /** The bands of some hits; of no meaning for one that has no key. */
  void fetch(HitBlock hits, int[] into) {
    for (int i = 0; i < hits.length; i++) {
      into[i] = hits.docs[i] < bands.length ? Byte.toUnsignedInt(bands[hits.docs[i]]) : 0;
    }
  }
}
