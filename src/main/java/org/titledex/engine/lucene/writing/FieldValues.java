package org.titledex.engine.lucene.writing;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteReader;

/** One field of a draft in memory: its terms in order, and each document's by their numbers. */
final class FieldValues {
  /** Stands for the gap before a run of words. */
  static final int GAP = -1;

  final DistinctTerms terms;
  final boolean phrases;

  /** A document's terms are those of {@link #numbers} from its start up to the next one's. */
  final int[] starts;

  final int[] numbers;

  /**
   * Reads a log.
   *
   * @param order for each document of the segment, which of the log's it is
   */
  FieldValues(FieldLog log, IndexInput file, int[] order) throws IOException {
    terms = log.tableForTerms();
    phrases = log.holdsPhrases();
    AsAdded added = new AsAdded(order.length, log.size());
    log.forEachPage(file, added::read);
    added.startUpTo(order.length);
    int[] sorted = terms.sort();
    starts = new int[order.length + 1];
    numbers = new int[log.size()];
    int filled = 0;
    for (int doc = 0; doc < order.length; doc++) {
      for (int i = added.firsts[order[doc]], end = added.firsts[order[doc] + 1]; i < end; i++) {
        numbers[filled++] = added.unsorted[i] == GAP ? GAP : sorted[added.unsorted[i]];
      }
      starts[doc + 1] = filled;
    }
  }

  int documents() {
    return starts.length - 1;
  }

  /** The same arrays, with documents and terms numbered as they came. */
  private final class AsAdded {
    final int[] firsts;
    final int[] unsorted;
    private int[] hashes = {};
    private int nextDoc;
    private int filled;

    AsAdded(int documents, int size) {
      firsts = new int[documents + 1];
      unsorted = new int[size];
    }

    void read(BytesRef page) {
      fetch(page);
      int next = 0;
      for (ByteReader in = new ByteReader(page); in.hasMore(); ) {
        int length = in.readCount() - 1;
        if (length < 0) {
          startUpTo(in.readInt());
        } else {
          int hash = hashes[next++];
          unsorted[filled++] = phrases && length == 0 ? GAP : terms.add(in.read(length), hash);
        }
      }
    }

    private void fetch(BytesRef page) {
      hashes = ArrayUtil.grow(hashes, page.length);
      int count = 0;
      for (ByteReader in = new ByteReader(page); in.hasMore(); ) {
        int length = in.readCount() - 1;
        if (length < 0) {
          in.readInt();
        } else {
          hashes[count++] = DistinctTerms.hash(in.read(length));
        }
      }
      terms.fetch(hashes, count);
    }

    void startUpTo(int doc) {
      while (nextDoc <= doc) {
        firsts[nextDoc++] = filled;
      }
    }
  }
}
