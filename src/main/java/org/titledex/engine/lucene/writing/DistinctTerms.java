package org.titledex.engine.lucene.writing;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.Hashes;

/**
 * Numbers the distinct terms of a field as they come, and then sorts them. Unlike Lucene's {@code
 * BytesRefHash} it keeps hashes in its table and leading bytes in what it sorts, since each look at
 * a term's own bytes is a cache miss.
 */
final class DistinctTerms {
  private static final long SEED = ThreadLocalRandom.current().nextLong();
  private static final int NUMBER_BITS = 28;
  private static final int NUMBER_MASK = (1 << NUMBER_BITS) - 1;
  private static final int CHUNK = 4;
  private static final int LENGTH_BITS = 3;

  /** Each slot is 0, or a term's hash and then its number plus one. */
  private long[] slots;

  /** With one to spare, so that even an empty term has a byte to {@link #fetch}. */
  private byte[] bytes;

  private int[] starts;
  private int size;

  @SuppressWarnings("UnusedVariable") // Written so that the reads of fetch() are not compiled away.
  private int fetched;

  /** A table with room for about so many terms, of so many bytes in all. */
  DistinctTerms(int terms, int termBytes) {
    slots = new long[Integer.highestOneBit(3 * terms + 16)];
    starts = new int[terms + 1];
    bytes = new byte[termBytes + 1];
  }

  int size() {
    return size;
  }

  /** A hash that differs from run to run, so that no input can be made to crowd the table. */
  static int hash(BytesRef term) {
    long hash = SEED + term.length;
    int end = term.offset + term.length;
    for (int at = term.offset; at < end; at += Long.BYTES) {
      hash = Hashes.of(hash, leading(term.bytes, at, Math.min(Long.BYTES, end - at)));
    }
    return (int) hash;
  }

  /**
   * Draws what adding these terms will read into the processor's cache. Memory serves many reads at
   * once if no branch waits for them, which halves the cost of adding.
   */
  void fetch(int[] hashes, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += bytes[starts[Math.max(0, (int) slots[hashes[i] & (slots.length - 1)] - 1)]];
    }
    fetched = sum;
  }

  /** The term's number, from 0. */
  int add(BytesRef term, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long held = slots[slot]; held != 0; slot = (slot + 1) & mask, held = slots[slot]) {
      int number = (int) held - 1;
      if ((int) (held >>> Integer.SIZE) == hash
          && Arrays.equals(
              bytes,
              starts[number],
              starts[number + 1],
              term.bytes,
              term.offset,
              term.offset + term.length)) {
        return number;
      }
    }
    bytes = ArrayUtil.grow(bytes, starts[size] + term.length + 1);
    starts = ArrayUtil.grow(starts, size + 2);
    System.arraycopy(term.bytes, term.offset, bytes, starts[size], term.length);
    starts[size + 1] = starts[size] + term.length;
    slots[slot] = (long) hash << Integer.SIZE | ++size;
    if (size > slots.length / 4 * 3) {
      growTable();
    }
    return size - 1;
  }

  /** Points a reference at the term with this number. */
  BytesRef get(int number, BytesRef into) {
    into.bytes = bytes;
    into.offset = starts[number];
    into.length = starts[number + 1] - into.offset;
    return into;
  }

  /** Ends the adding, and numbers the terms in byte order. Returns each old number's new one. */
  int[] sort() {
    slots = new long[0];
    long[] keys = new long[size];
    Arrays.setAll(keys, number -> number);
    sort(keys, 0, size, 0);
    int[] renumbered = new int[size];
    int[] sortedStarts = new int[size + 1];
    byte[] sortedBytes = new byte[starts[size]];
    for (int i = 0; i < size; i++) {
      int number = (int) keys[i] & NUMBER_MASK;
      int length = starts[number + 1] - starts[number];
      System.arraycopy(bytes, starts[number], sortedBytes, sortedStarts[i], length);
      sortedStarts[i + 1] = sortedStarts[i] + length;
      renumbered[number] = i;
    }
    bytes = sortedBytes;
    starts = sortedStarts;
    return renumbered;
  }

  /** Sorts terms that agree up to a depth by their next few bytes, and so on for those that tie. */
  private void sort(long[] keys, int from, int to, int depth) {
    for (int i = from; i < to; i++) {
      int number = (int) keys[i] & NUMBER_MASK;
      keys[i] = chunk(number, depth) << NUMBER_BITS | number;
    }
    Arrays.sort(keys, from, to);
    for (int first = from, end = from + 1; first < to; first = end++) {
      while (end < to && keys[end] >>> NUMBER_BITS == keys[first] >>> NUMBER_BITS) {
        end++;
      }
      if (end - first > 1) {
        sort(keys, first, end, depth + CHUNK);
      }
    }
  }

  /**
   * The next bytes, filled up with zeros, and then how many there are, or one more if it goes on.
   */
  private long chunk(int number, int depth) {
    int at = starts[number] + depth;
    int left = starts[number + 1] - at;
    long chunk = left == 0 ? 0 : leading(bytes, at, Math.min(left, CHUNK)) >>> Integer.SIZE;
    return chunk << LENGTH_BITS | Math.min(left, CHUNK + 1);
  }

  /** From one to eight bytes, at the top of a long. */
  private static long leading(byte[] bytes, int at, int count) {
    long eight =
        at + Long.BYTES <= bytes.length
            ? ByteArrays.longAt(bytes, at)
            : ByteArrays.longAt(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
    return eight & (-1L << (Byte.SIZE * (Long.BYTES - count)));
  }

  private void growTable() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long held : old) {
      if (held != 0) {
        int slot = (int) (held >>> Integer.SIZE) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = held;
      }
    }
  }
}
