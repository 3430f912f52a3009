package org.titledex.graph.spill;

import org.apache.lucene.util.IntroSorter;

/** Sorts pairs of a hash and a value, which lie one after another in an array. */
final class PairRuns {
  private static final int MOST_BITS = 16;
  private static final int FEW_PAIRS = 32;

  private PairRuns() {}

  /** Which of {@code 1 << bits} equal ranges a hash lies in, in the order of signed numbers. */
  static int rangeOf(long hash, int bits) {
    return (int) ((hash ^ Long.MIN_VALUE) >>> (Long.SIZE - bits));
  }

  static int compare(long hash, long value, long otherHash, long otherValue) {
    return hash != otherHash ? Long.compare(hash, otherHash) : Long.compare(value, otherValue);
  }

  /** Hashes are even, so dealing them out by their first bits leaves little to compare. */
  static void sort(long[] pairs, int longs, long[] into) {
    int bits = Math.max(1, Math.min(MOST_BITS, 30 - Integer.numberOfLeadingZeros(longs)));
    int[] ends = new int[(1 << bits) + 1];
    for (int i = 0; i < longs; i += 2) {
      ends[rangeOf(pairs[i], bits) + 1] += 2;
    }
    for (int range = 1; range < ends.length; range++) {
      ends[range] += ends[range - 1];
    }
    for (int i = 0; i < longs; i += 2) {
      int range = rangeOf(pairs[i], bits);
      into[ends[range]++] = pairs[i];
      into[ends[range]++] = pairs[i + 1];
    }
    for (int range = 0, start = 0; start < longs; start = ends[range++]) {
      sortRange(into, start, ends[range]);
    }
  }

  private static void sortRange(long[] pairs, int from, int to) {
    for (int next = from + 2; next < to; next += 2) {
      long hash = pairs[next];
      long value = pairs[next + 1];
      int at = next;
      for (; at > from && compare(hash, value, pairs[at - 2], pairs[at - 1]) < 0; at -= 2) {
        pairs[at] = pairs[at - 2];
        pairs[at + 1] = pairs[at - 1];
      }
      pairs[at] = hash;
      pairs[at + 1] = value;
      if (next - at > 2 * FEW_PAIRS) {
        new PairSorter(pairs).sort(from / 2, to / 2);
        return;
      }
    }
  }

  private static final class PairSorter extends IntroSorter {
    private final long[] pairs;
    private long pivotHash;
    private long pivotValue;

    PairSorter(long[] pairs) {
      this.pairs = pairs;
    }

    @Override
    protected void setPivot(int i) {
      pivotHash = pairs[2 * i];
      pivotValue = pairs[2 * i + 1];
    }

    @Override
    protected int comparePivot(int j) {
      return PairRuns.compare(pivotHash, pivotValue, pairs[2 * j], pairs[2 * j + 1]);
    }

    @Override
    protected void swap(int i, int j) {
      for (int half = 0; half < 2; half++) {
        long held = pairs[2 * i + half];
        pairs[2 * i + half] = pairs[2 * j + half];
        pairs[2 * j + half] = held;
      }
    }
  }
}
