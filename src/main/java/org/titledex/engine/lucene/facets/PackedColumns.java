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

    /** Looks up the numbers of the first so many of these records in a table. */
    void fetch(int[] docs, int length, int[] table, int[] into) {
      if (mask == 0) {
        Arrays.fill(into, 0, length, table[least]);
        return;
      }
      for (int i = 0; i < length; i++) {
        into[i] = table[least + (words[docs[i]] >>> shift & mask)];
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
