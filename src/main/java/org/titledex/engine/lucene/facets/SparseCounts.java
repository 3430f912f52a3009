package org.titledex.engine.lucene.facets;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * A count for each number below a bound. While few have been added they are only listed, so that
 * three hits cost nothing like a pass over every series in the catalog.
 */
final class SparseCounts {
  interface CountVisitor {
    void visit(int number, int count);
  }

  /** Sorting an entry of the list costs about as much as passing this many empty counts. */
  private static final int SORTING_COST = 64;

  private final int bound;
  private long[] listed = new long[8];
  private int length;
  private int @Nullable [] counts;

  SparseCounts(int bound) {
    this.bound = bound;
  }

  void add(int number, int count) {
    int[] all = arrayForMore(1);
    if (all != null) {
      all[number] += count;
      return;
    }
    listed = ArrayUtil.grow(listed, length + 1);
    listed[length++] = (long) number << Integer.SIZE | count;
  }

  /** The counts by number, to add to; null if so many more are still better listed. */
  int @Nullable [] arrayForMore(int more) {
    if (counts == null && length + more > bound / SORTING_COST) {
      counts = new int[bound];
      for (int i = 0; i < length; i++) {
        counts[numberAt(i)] += (int) listed[i];
      }
    }
    return counts;
  }

  /** Visits the numbers of a range that have a count, lowest first. The visitor may add others. */
  void forEach(int from, int to, CountVisitor visitor) {
    int[] all = counts;
    if (all != null) {
      for (int number = from; number < to; number++) {
        if (all[number] > 0) {
          visitor.visit(number, all[number]);
        }
      }
      return;
    }
    int end = length;
    Arrays.sort(listed, 0, end);
    for (int i = 0; i < end; ) {
      int number = numberAt(i);
      int count = 0;
      while (i < end && numberAt(i) == number) {
        count += (int) listed[i++];
      }
      if (number >= from && number < to && count > 0) {
        visitor.visit(number, count);
      }
    }
  }

  private int numberAt(int place) {
    return (int) (listed[place] >>> Integer.SIZE);
  }
}
