package org.titledex.engine.lucene.facets;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * A segment's columns of small numbers, side by side in the bits of as few arrays as hold them. The
 * hits of a search lie far apart, so each array costs a cache miss a hit, however little it gives.
 */
final class PackedColumns {

  /** A number for each record. */
  static final class PackedColumn {
    private final int[] words;
    private final int shift;
    private final int mask;
    private final int least;

    private PackedColumn(int[] words, int shift, int bits, int least) {
      this.words = words;
      this.shift = shift;
      this.mask = (1 << bits) - 1;
      this.least = least;
    }

    int numberOf(int doc) {
      return mask == 0 ? least : least + (words[doc] >>> shift & mask);
    }

    /**
     * Counts the first so many of these records, each under what a table gives for its number. They
     * are first fetched into {@code spare}, since memory is quickest when nothing waits for it.
     */
    void count(int[] docs, int length, int[] table, SparseCounts counts, int[] spare) {
      if (mask == 0) {
        counts.add(table[least], length);
        return;
      }
      for (int i = 0; i < length; i++) {
        spare[i] = words[docs[i]];
      }
      int[] all = counts.arrayForMore(length);
      for (int i = 0; all == null && i < length; i++) {
        counts.add(table[least + (spare[i] >>> shift & mask)], 1);
      }
      for (int i = 0; all != null && i < length; i++) {
        all[table[least + (spare[i] >>> shift & mask)]]++;
      }
    }
  }

  private int[] words = {};
  private int bitsUsed = Integer.SIZE;

  /** Leaves the bits of earlier columns as they are, so other threads may be reading those. */
  synchronized PackedColumn add(int[] numbers) {
    IntSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    int least = numbers.length == 0 ? 0 : range.getMin();
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, range.getMax() - least));
    if (bitsUsed + bits > Integer.SIZE) {
      words = new int[numbers.length];
      bitsUsed = 0;
    }
    for (int doc = 0; bits > 0 && doc < numbers.length; doc++) {
      words[doc] |= (numbers[doc] - least) << bitsUsed;
    }
    bitsUsed += bits;
    return new PackedColumn(words, bitsUsed - bits, bits, least);
  }
}
