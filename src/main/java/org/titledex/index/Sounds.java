package org.titledex.index;

import org.apache.commons.codec.language.DoubleMetaphone;
import org.titledex.bytes.Hashes;

/** How a word sounds, so that "fisiology" finds "physiology". Thread-safe. */
public final class Sounds {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 30;
  private static final DoubleMetaphone METAPHONE = metaphone();

  /** So many characters from a to z, or of a code, fit in a long. */
  private static final int MOST_PACKED = 12;

  private static final int BITS = 5;
  private static final String CODE_SIGNS = "?0AFHJKLMNPRSTX ";
  private static final int SLOT_BITS = 17;

  /**
   * Recent words and their codes as pairs of numbers: a look-up is then one cache miss, and costs
   * little more than half of one among strings. The first of a pair is a hash of the word and the
   * second, so a pair that two threads wrote at once matches no word.
   */
  private static final long[] RECENT = new long[2 << SLOT_BITS];

  private Sounds() {}

  /** The code of a folded word; empty if it is very short, or not all Latin letters. */
  public static String of(String folded) {
    if (folded.length() < SHORTEST || folded.length() > LONGEST) {
      return "";
    }
    long word = 0;
    for (int i = 0; i < folded.length(); i++) {
      char letter = folded.charAt(i);
      if (letter < 'a' || letter > 'z') {
        return "";
      }
      word = word << BITS | (letter - 'a' + 1);
    }
    if (folded.length() > MOST_PACKED) {
      return METAPHONE.doubleMetaphone(folded);
    }
    int slot = 2 * (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    long known = RECENT[slot + 1];
    if (RECENT[slot] == Hashes.of(word, known)) {
      return unpacked(known);
    }
    String sound = METAPHONE.doubleMetaphone(folded);
    long packed = packed(sound);
    if (packed > 0) {
      RECENT[slot] = Hashes.of(word, packed);
      RECENT[slot + 1] = packed;
    }
    return sound;
  }

  /** 0 if it does not fit. */
  private static long packed(String sound) {
    long packed = 0;
    for (int i = sound.length() - 1; i >= 0; i--) {
      int sign = CODE_SIGNS.indexOf(sound.charAt(i));
      if (sign <= 0 || i >= MOST_PACKED) {
        return 0;
      }
      packed = packed << BITS | sign;
    }
    return packed;
  }

  private static String unpacked(long packed) {
    char[] sound = new char[MOST_PACKED];
    int length = 0;
    for (long rest = packed; rest != 0; rest >>>= BITS) {
      sound[length++] = CODE_SIGNS.charAt((int) rest & ((1 << BITS) - 1));
    }
    return new String(sound, 0, length);
  }

  private static DoubleMetaphone metaphone() {
    DoubleMetaphone metaphone = new DoubleMetaphone();
    metaphone.setMaxCodeLen(LONGEST);
    return metaphone;
  }
}
