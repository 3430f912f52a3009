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
    if (counts != null) {
      counts[number] += count;
      return;
    }
    listed = ArrayUtil.grow(listed, length + 1);
    listed[length++] = (long) number << Integer.SIZE | count;
    if (length > bound / SORTING_COST) {
      int[] all = new int[bound];
      for (int i = 0; i < length; i++) {
        all[numberAt(i)] += (int) listed[i];
      }
      counts = all;
    }
  }

  /** Adds one for each of the first so many numbers but 0. */
  void addEach(int[] numbers, int length) {
    int i = 0;
    for (; counts == null && i < length; i++) {
      if (numbers[i] != 0) {
        add(numbers[i], 1);
      }
    }
    int[] all = counts;
    for (; all != null && i < length; i++) {
      all[numbers[i]] += Math.min(1, numbers[i]);
    }
  }

  /** Visits the numbers that have a count, lowest first. */
  void forEach(CountVisitor visitor) {
    int[] all = counts;
    if (all != null) {
      for (int number = 0; number < bound; number++) {
        if (all[number] > 0) {
          visitor.visit(number, all[number]);
        }
      }
      return;
    }
    Arrays.sort(listed, 0, length);
    for (int i = 0; i < length; ) {
      int number = numberAt(i);
      int count = 0;
      while (i < length && numberAt(i) == number) {
        count += (int) listed[i++];
      }
      visitor.visit(number, count);
    }
  }

  private int numberAt(int place) {
    return (int) (listed[place] >>> Integer.SIZE);
  }
}
