package org.titledex.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.lucene.util.BytesRef;

/** Hashes that are stored in indexes, and so never change. */
public final class Hashes {
  private static final long C1 = 0x87C37B91114253D5L;
  private static final long C2 = 0x4CF5AD432745937FL;

  private Hashes() {}

  /** 64 bits that stand for a text. */
  public static long of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return of(bytes, 0, bytes.length);
  }

  /** 64 bits that stand for some bytes. */
  public static long of(BytesRef bytes) {
    return of(bytes.bytes, bytes.offset, bytes.offset + bytes.length);
  }

  /**
   * The same for a range: the first half of MurmurHash3 x64 128, with seed 0. The libraries'
   * versions make an array for each answer, and this is asked for nearly every statement read.
   */
  public static long of(byte[] bytes, int from, int to) {
    long first = 0;
    long second = 0;
    int at = from;
    for (; to - at >= 2 * Long.BYTES; at += 2 * Long.BYTES) {
      first ^= Long.rotateLeft(ByteArrays.wordAt(bytes, at) * C1, 31) * C2;
      first = (Long.rotateLeft(first, 27) + second) * 5 + 0x52DCE729;
      second ^= Long.rotateLeft(ByteArrays.wordAt(bytes, at + Long.BYTES) * C2, 33) * C1;
      second = (Long.rotateLeft(second, 31) + first) * 5 + 0x38495AB5;
    }
    first ^= Long.rotateLeft(wordUpTo(bytes, at, to) * C1, 31) * C2 ^ (to - from);
    second ^= Long.rotateLeft(wordUpTo(bytes, at + Long.BYTES, to) * C2, 33) * C1 ^ (to - from);
    first += second;
    return finished(first) + finished(first + second);
  }

  /** 64 bits that stand for two numbers in their order. */
  public static long of(long first, long second) {
    long mixed = first * 0x9E3779B97F4A7C15L + second;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  /** The word at a place, with zeros for the bytes past the end. */
  private static long wordUpTo(byte[] bytes, int at, int end) {
    int count = Math.min(end - at, Long.BYTES);
    if (count > 0 && at + count >= Long.BYTES) {
      return ByteArrays.wordAt(bytes, at + count - Long.BYTES) >>> (Long.SIZE - Byte.SIZE * count);
    }
    long word = 0;
    for (int i = count - 1; i >= 0; i--) {
      word = word << Byte.SIZE | (bytes[at + i] & 0xFF);
    }
    return word;
  }

  private static long finished(long half) {
    long mixed = (half ^ (half >>> 33)) * 0xFF51AFD7ED558CCDL;
    mixed = (mixed ^ (mixed >>> 33)) * 0xC4CEB9FE1A85EC53L;
    return mixed ^ (mixed >>> 33);
  }
}
