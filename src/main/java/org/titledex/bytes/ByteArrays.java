package org.titledex.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and searches arrays of bytes, several bytes at a time. */
public final class ByteArrays {
  /** A byte times this is a word of eight such bytes. */
  public static final long EACH = 0x0101010101010101L;

  /** The highest bit of each byte of a word. */
  public static final long HIGH_BITS = EACH << 7;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private ByteArrays() {}

  /** Eight bytes, with the first as the lowest. */
  public static long wordAt(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** What {@link ByteWriter#writeInt} wrote. */
  public static int intAt(byte[] bytes, int at) {
    return (int) INTS.get(bytes, at);
  }

  /** What {@link ByteWriter#writeLong} wrote. */
  public static long longAt(byte[] bytes, int at) {
    return Long.reverseBytes(wordAt(bytes, at));
  }

  public static void setInt(byte[] bytes, int at, int value) {
    INTS.set(bytes, at, value);
  }

  static void setLong(byte[] bytes, int at, long value) {
    WORDS.set(bytes, at, Long.reverseBytes(value));
  }

  /** Where the text starts, in what {@link ByteWriter#writeString} wrote. */
  public static int textStart(byte[] bytes, int at) {
    int last = at;
    while (bytes[last] < 0) {
      last++;
    }
    return last + 1;
  }

  /** Where the text ends, in what {@link ByteWriter#writeString} wrote. */
  public static int textEnd(byte[] bytes, int at) {
    int count = 0;
    int next = at;
    for (int shift = 0; ; shift += 7) {
      int b = bytes[next++];
      count |= (b & 0x7F) << shift;
      if (b >= 0) {
        return next + count;
      }
    }
  }

  /** The highest bit of each byte of the word that equals this ASCII character. */
  public static long matches(long word, char c) {
    long difference = word ^ (c * EACH);
    return ~((difference & ~HIGH_BITS) + ~HIGH_BITS | difference) & HIGH_BITS;
  }

  /** Which byte of a word is the first that is not zero. */
  public static int firstOf(long word) {
    return Long.numberOfTrailingZeros(word) >>> 3;
  }

  /** The first place of an ASCII character in a range, or else the range's end. */
  public static int indexOf(byte[] bytes, int from, int to, char c) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long found = matches(wordAt(bytes, at), c);
      if (found != 0) {
        return at + firstOf(found);
      }
    }
    while (at < to && bytes[at] != c) {
      at++;
    }
    return at;
  }

  /**
   * Whether so many bytes are the same in both arrays. Quicker than the JDK's when they are few.
   */
  public static boolean same(byte[] one, int from, byte[] other, int otherFrom, int count) {
    if (count < Long.BYTES) {
      int i = 0;
      while (i < count && one[from + i] == other[otherFrom + i]) {
        i++;
      }
      return i == count;
    }
    int last = count - Long.BYTES;
    int i = 0;
    while (i < last && wordAt(one, from + i) == wordAt(other, otherFrom + i)) {
      i += Long.BYTES;
    }
    return i >= last && wordAt(one, from + last) == wordAt(other, otherFrom + last);
  }

  /** How many lines end in a range, by LF, CR or both. The array goes on past the range. */
  public static int lineEnds(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long word = wordAt(bytes, at);
      long returns = matches(word, '\r');
      count += Long.bitCount(matches(word, '\n'));
      if (returns != 0) {
        count += Long.bitCount(returns & ~matches(wordAt(bytes, at + 1), '\n'));
      }
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
    }
    return count;
  }
}
