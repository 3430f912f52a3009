package org.titledex.graph.spill;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.apache.lucene.util.IntroSorter;
import org.titledex.model.TitledexException;

/**
 * Numbers filed under 64-bit hashes, any amount of them in bounded memory: pairs are sorted in
 * runs, merged on disk, and found through a table of where each range of hashes starts. One thread
 * adds; once sealed, any number look up.
 */
public final class HashIndex implements AutoCloseable {
  private static final long[] NONE = {};
  private static final int PAIR_BYTES = 2 * Long.BYTES;
  private static final int RUN_LONGS = 1 << 19;
  private static final int MOST_RANGE_BITS = 22;

  private final SpillFile runs;
  private final SpillFile sorted;
  private long[] run = new long[32];
  private int runLength;
  private int rangeBits = 1;
  private int[] rangeStarts = new int[3];

  @SuppressWarnings("UnusedVariable") // Written so that the reads of fetch() are not compiled away.
  private long fetched;

  public HashIndex(Path folder) {
    runs = new SpillFile(folder);
    sorted = new SpillFile(folder);
  }

  public void add(long hash, long value) {
    if (runLength == RUN_LONGS) {
      endRun();
    } else if (runLength == run.length) {
      run = Arrays.copyOf(run, 2 * runLength);
    }
    run[runLength++] = hash;
    run[runLength++] = value;
  }

  /** Ends the adding. */
  public void seal() {
    endRun();
    run = NONE;
    runs.seal();
    long pairs = runs.length() / PAIR_BYTES;
    if (pairs > Integer.MAX_VALUE) {
      throw new TitledexException(
          "more than two billion resources or links in one run; index the files in several");
    }
    rangeBits = Math.max(1, Math.min(MOST_RANGE_BITS, 62 - Long.numberOfLeadingZeros(pairs)));
    rangeStarts = new int[(1 << rangeBits) + 1];
    merge();
    for (int range = 1; range < rangeStarts.length; range++) {
      rangeStarts[range] += rangeStarts[range - 1];
    }
    runs.close();
    sorted.seal();
  }

  /** Up to so many of the values under a hash, lowest first. */
  public long[] get(long hash, int most) {
    int range = rangeOf(hash);
    long first = rangeStarts[range];
    long end = rangeStarts[range + 1];
    for (long high = end; first < high; ) {
      long middle = (first + high) >>> 1;
      if (hashAt(middle) < hash) {
        first = middle + 1;
      } else {
        high = middle;
      }
    }
    int count = 0;
    while (count < most && first + count < end && hashAt(first + count) == hash) {
      count++;
    }
    long[] values = count == 0 ? NONE : new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = sorted.longAt((first + i) * PAIR_BYTES + Long.BYTES);
    }
    return values;
  }

  /**
   * Draws the pairs of some hashes into the processor's cache. Memory serves many reads at once, if
   * none waits for another.
   */
  public void fetch(long[] hashes, int count) {
    int[] firsts = new int[count];
    for (int i = 0; i < count; i++) {
      firsts[i] = rangeStarts[rangeOf(hashes[i])];
    }
    int last = rangeStarts[rangeStarts.length - 1] - 1;
    long sum = 0;
    for (int i = 0; i < count && last >= 0; i++) {
      sum += hashAt(Math.min(firsts[i], last));
    }
    fetched = sum;
  }

  @Override
  public void close() {
    runs.close();
    sorted.close();
  }

  private long hashAt(long pair) {
    return sorted.longAt(pair * PAIR_BYTES);
  }

  private int rangeOf(long hash) {
    return (int) ((hash ^ Long.MIN_VALUE) >>> (Long.SIZE - rangeBits));
  }

  private void endRun() {
    new PairSorter(run).sort(0, runLength / 2);
    for (int i = 0; i < runLength; i++) {
      runs.appendLong(run[i]);
    }
    runLength = 0;
  }

  private void merge() {
    PriorityQueue<RunHead> heads = new PriorityQueue<>();
    long runBytes = (long) RUN_LONGS * Long.BYTES;
    for (long start = 0; start < runs.length(); start += runBytes) {
      heads.add(new RunHead(start, Math.min(start + runBytes, runs.length())).read(runs));
    }
    for (RunHead head = heads.poll(); head != null; head = heads.poll()) {
      sorted.appendLong(head.hash);
      sorted.appendLong(head.value);
      rangeStarts[rangeOf(head.hash) + 1]++;
      if (head.next < head.end) {
        heads.add(head.read(runs));
      }
    }
  }

  private static int compare(long hash, long value, long otherHash, long otherValue) {
    return hash != otherHash ? Long.compare(hash, otherHash) : Long.compare(value, otherValue);
  }

  /** The lowest pair of a run that is not yet merged. */
  private static final class RunHead implements Comparable<RunHead> {
    final long end;
    long next;
    long hash;
    long value;

    RunHead(long start, long end) {
      this.next = start;
      this.end = end;
    }

    RunHead read(SpillFile runs) {
      hash = runs.longAt(next);
      value = runs.longAt(next + Long.BYTES);
      next += PAIR_BYTES;
      return this;
    }

    @Override
    public int compareTo(RunHead other) {
      return compare(hash, value, other.hash, other.value);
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
      return HashIndex.compare(pivotHash, pivotValue, pairs[2 * j], pairs[2 * j + 1]);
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
