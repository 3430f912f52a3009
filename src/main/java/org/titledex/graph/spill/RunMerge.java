package org.titledex.graph.spill;

/** Steps in order through the pairs of sorted runs, which lie one after another in a file. */
final class RunMerge {
  private static final int PAIR_BYTES = 2 * Long.BYTES;

  private final SpillFile runs;
  private final long runBytes;

  // By run: its lowest pair that is not yet merged, and the place of the next.
  private final long[] hashes;
  private final long[] values;
  private final long[] next;

  /** The runs that have pairs left, as a heap with the lowest first. */
  private final int[] heap;

  private int size;

  RunMerge(SpillFile runs, long runBytes) {
    this.runs = runs;
    this.runBytes = runBytes;
    size = (int) ((runs.length() + runBytes - 1) / runBytes);
    hashes = new long[size];
    values = new long[size];
    next = new long[size];
    heap = new int[size];
    for (int run = size - 1; run >= 0; run--) {
      next[run] = run * runBytes;
      read(run);
      sink(run, run);
    }
  }

  boolean hasPair() {
    return size > 0;
  }

  long hash() {
    return hashes[heap[0]];
  }

  long value() {
    return values[heap[0]];
  }

  void advance() {
    int run = heap[0];
    if (next[run] < Math.min((run + 1) * runBytes, runs.length())) {
      read(run);
    } else {
      run = heap[--size];
    }
    sink(run, 0);
  }

  private void read(int run) {
    hashes[run] = runs.longAt(next[run]);
    values[run] = runs.longAt(next[run] + Long.BYTES);
    next[run] += PAIR_BYTES;
  }

  private void sink(int run, int from) {
    int at = from;
    for (int child; (child = 2 * at + 1) < size; at = child) {
      child += child + 1 < size && isLower(heap[child + 1], heap[child]) ? 1 : 0;
      if (!isLower(heap[child], run)) {
        break;
      }
      heap[at] = heap[child];
    }
    heap[at] = run;
  }

  private boolean isLower(int run, int other) {
    return hashes[run] < hashes[other]
        || (hashes[run] == hashes[other] && values[run] < values[other]);
  }
}
