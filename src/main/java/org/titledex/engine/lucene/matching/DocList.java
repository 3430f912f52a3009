package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A list of documents that has been read into memory, as numbers or, if that is smaller, as bits.
 * Opening it costs next to nothing, where Lucene's postings need two kilobytes of buffers each
 * time.
 *
 * @param candidates null if it is empty
 */
record DocList(@Nullable SegmentCandidates candidates, long bytes) {
  static final DocList EMPTY = new DocList(null, 0);

  static long mostBytes(long count, int documents) {
    return Math.min(Integer.BYTES * count, documents / Byte.SIZE);
  }

  static DocList read(DocIdSetIterator from) throws IOException {
    int[] read = new int[8];
    int count = 0;
    for (int doc = from.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = from.nextDoc()) {
      read = ArrayUtil.grow(read, count + 1);
      read[count++] = doc;
    }
    return of(read, count);
  }

  /** The first so many of these documents, which are in order. */
  static DocList of(int[] docs, int size) {
    if (size == 0) {
      return EMPTY;
    }
    if (size > docs[size - 1] / Integer.SIZE) {
      FixedBitSet bits = new FixedBitSet(docs[size - 1] + 1);
      for (int i = 0; i < size; i++) {
        bits.set(docs[i]);
      }
      return new DocList(
          new SegmentCandidates(size, () -> new BitSetIterator(bits, size)), bits.ramBytesUsed());
    }
    int[] own = Arrays.copyOf(docs, size);
    return new DocList(
        new SegmentCandidates(size, () -> new NumberIterator(own)), (long) Integer.BYTES * size);
  }

  private static final class NumberIterator extends DocIdSetIterator {
    private final int[] docs;
    private int next;
    private int doc = -1;

    NumberIterator(int[] docs) {
      this.docs = docs;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() {
      doc = next < docs.length ? docs[next++] : NO_MORE_DOCS;
      return doc;
    }

    /** The target is as a rule near, so the steps double before they halve. */
    @Override
    public int advance(int target) {
      int step = 1;
      while (next + step < docs.length && docs[next + step] < target) {
        next += step;
        step *= 2;
      }
      int found = Arrays.binarySearch(docs, next, Math.min(next + step, docs.length), target);
      next = found < 0 ? -found - 1 : found;
      return nextDoc();
    }

    @Override
    public long cost() {
      return docs.length;
    }
  }
}
