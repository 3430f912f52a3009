package org.titledex.index;

import org.apache.commons.codec.language.DoubleMetaphone;
import org.titledex.text.Recent;

/** How a word sounds, so that "fisiology" finds "physiology". Thread-safe. */
public final class Sounds {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 30;
  private static final DoubleMetaphone METAPHONE = metaphone();

  private record Sounded(String word, String sound) {}

  private static final Recent<Sounded> RECENT = new Recent<>(1 << 15);

  private Sounds() {}

  /** The code of a folded word; empty if it is very short, or not all Latin letters. */
  public static String of(String folded) {
    if (folded.length() < SHORTEST || folded.length() > LONGEST) {
      return "";
    }
    Sounded known = RECENT.at(folded.hashCode());
    if (known == null || !known.word().equals(folded)) {
      boolean latin = folded.chars().allMatch(letter -> letter >= 'a' && letter <= 'z');
      known = new Sounded(folded, latin ? METAPHONE.doubleMetaphone(folded) : "");
      RECENT.put(folded.hashCode(), known);
    }
    return known.sound();
  }

  private static DoubleMetaphone metaphone() {
    DoubleMetaphone metaphone = new DoubleMetaphone();
    metaphone.setMaxCodeLen(LONGEST);
    return metaphone;
  }
}
