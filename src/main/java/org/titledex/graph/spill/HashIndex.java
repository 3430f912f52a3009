package org.titledex.graph.spill;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongConsumer;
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
  private final long heapBytes;
  private long[] run = new long[32];
  private int runLength;
  private long[] spare = NONE;

  /** The sorted pairs, if they were too few for the disk. */
  private long[] held = NONE;

  private int rangeBits = 1;
  private int[] rangeStarts = new int[3];

  @SuppressWarnings("UnusedVariable") // Written so that the reads of fetch() are not compiled away.
  private long fetched;

  public HashIndex(Path folder) {
    this(folder, RUN_LONGS * Long.BYTES);
  }

  /** An index that stays in the heap, where lookups are quicker, if it fits in so many bytes. */
  public HashIndex(Path folder, long heapBytes) {
    this.heapBytes = Math.min(heapBytes, Integer.MAX_VALUE);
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
    long pairs = runs.length() / PAIR_BYTES + runLength / 2;
    if (pairs > Integer.MAX_VALUE) {
      throw new TitledexException(
          "more than two billion resources or links in one run; index the files in several");
    }
    rangeBits = Math.max(1, Math.min(MOST_RANGE_BITS, 62 - Long.numberOfLeadingZeros(pairs)));
    rangeStarts = new int[(1 << rangeBits) + 1];
    if (runs.length() == 0) {
      hold();
    } else {
      held = pairs * PAIR_BYTES <= heapBytes ? new long[2 * (int) pairs] : NONE;
      merge();
    }
    run = spare = NONE;
    for (int range = 1; range < rangeStarts.length; range++) {
      rangeStarts[range] += rangeStarts[range - 1];
    }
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
      values[i] = valueAt(first + i);
    }
    return values;
  }

  /** Visits each value whose hash has more than one. */
  public void forEachShared(LongConsumer visitor) {
    int pairs = rangeStarts[rangeStarts.length - 1];
    for (int first = 0, end; first < pairs; first = end) {
      long hash = hashAt(first);
      end = first + 1;
      while (end < pairs && hashAt(end) == hash) {
        end++;
      }
      for (int pair = first; end - first > 1 && pair < end; pair++) {
        visitor.accept(valueAt(pair));
      }
    }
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
    return held.length > 0 ? held[2 * (int) pair] : sorted.longAt(pair * PAIR_BYTES);
  }

  private long valueAt(long pair) {
    return held.length > 0
        ? held[2 * (int) pair + 1]
        : sorted.longAt(pair * PAIR_BYTES + Long.BYTES);
  }

  private int rangeOf(long hash) {
    return PairRuns.rangeOf(hash, rangeBits);
  }

  private void endRun() {
    spare = spare.length < runLength ? new long[runLength] : spare;
    PairRuns.sort(run, runLength, spare);
    for (int i = 0; i < runLength; i++) {
      runs.appendLong(spare[i]);
    }
    runLength = 0;
  }

  private void hold() {
    held = new long[runLength];
    PairRuns.sort(run, runLength, held);
    for (int i = 0; i < runLength; i += 2) {
      rangeStarts[rangeOf(held[i]) + 1]++;
    }
  }

  private void merge() {
    endRun();
    runs.seal();
    RunMerge pairs = new RunMerge(runs, (long) RUN_LONGS * Long.BYTES);
    for (int at = 0; pairs.hasPair(); pairs.advance()) {
      if (held.length > 0) {
        held[at++] = pairs.hash();
        held[at++] = pairs.value();
      } else {
        sorted.appendLong(pairs.hash());
        sorted.appendLong(pairs.value());
      }
      rangeStarts[rangeOf(pairs.hash()) + 1]++;
    }
    runs.close();
    sorted.seal();
  }
}
