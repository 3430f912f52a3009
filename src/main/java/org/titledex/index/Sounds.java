package org.titledex.index;

import org.apache.commons.codec.language.DoubleMetaphone;
import org.jspecify.annotations.Nullable;

/** How a word sounds, so that "fisiology" finds "physiology". Thread-safe. */
public final class Sounds {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 30;
  private static final DoubleMetaphone METAPHONE = metaphone();

  private record Sounded(String word, String sound) {}

  /** Recent words, each in the slot of its hash. Entries are immutable, so races are harmless. */
  private static final @Nullable Sounded[] RECENT = new Sounded[1 << 15];

  private Sounds() {}

  /** The code of a folded word; empty if it is very short, or not all Latin letters. */
  public static String of(String folded) {
    if (folded.length() < SHORTEST || folded.length() > LONGEST) {
      return "";
    }
    int slot = ((folded.hashCode() * 0x9E3779B9) >>> 8) % RECENT.length;
    Sounded known = RECENT[slot];
    if (known == null || !known.word().equals(folded)) {
      boolean latin = folded.chars().allMatch(letter -> letter >= 'a' && letter <= 'z');
      known = new Sounded(folded, latin ? METAPHONE.doubleMetaphone(folded) : "");
      RECENT[slot] = known;
    }
    return known.sound();
  }

  private static DoubleMetaphone metaphone() {
    DoubleMetaphone metaphone = new DoubleMetaphone();
    metaphone.setMaxCodeLen(LONGEST);
    return metaphone;
  }
}
