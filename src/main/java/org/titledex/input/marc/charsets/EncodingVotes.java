package org.titledex.input.marc.charsets;

import java.text.Normalizer;

/**
 * How many of a record's bytes beyond ASCII make sense as MARC-8. Read so, the Latin-1 bytes of
 * {@code Genève} put a dieresis on the v, which no language does.
 */
record EncodingVotes(int sensible, int odd) {
  static final EncodingVotes NONE = new EncodingVotes(0, 0);

  /** Marks that romanization puts on letters for which Unicode has no single character. */
  private static final String ROMANIZING =
      "\u0310\u0313\u0315\u031C\u0324\u0325\u0326\u032E\u0332\u0333";

  /** Counts the bytes of a record that has no escape sequence, one in each {@code char}. */
  static EncodingVotes of(String bytes, boolean unimarc) {
    char set = unimarc ? CodeTables.ISO_5426 : CodeTables.ANSEL;
    int sensible = 0;
    int odd = 0;
    for (int i = 0; i < bytes.length(); i++) {
      char b = bytes.charAt(i);
      if (b < 0x80 || "\u0088\u0089\u008D\u008E\u0098\u009C".indexOf(b) >= 0) {
        continue;
      }
      int c = CodeTables.character(set, b & 0x7F);
      int letter = letterAfter(bytes, i, set);
      if (c == CodeTables.UNKNOWN || (CodeTables.isMark(c) && !Character.isLetter(letter))) {
        odd++;
      } else if (!CodeTables.isMark(c)) {
        // A capital in the middle of a word is a sign too, as the Ø in ISO 5426 for Latin-1's é.
        boolean misplaced =
            Character.isUpperCase(c) && i > 0 && Character.isLowerCase(bytes.charAt(i - 1));
        odd += misplaced ? 1 : 0;
        sensible += misplaced ? 0 : 1;
      } else if (c == CodeTables.NOTHING || c == 0x0360 || c == 0x0361 || composes(letter, c)) {
        sensible++;
      } else if (ROMANIZING.indexOf(c) < 0) {
        odd++;
      }
    }
    return new EncodingVotes(sensible, odd);
  }

  EncodingVotes plus(EncodingVotes other) {
    return new EncodingVotes(sensible + other.sensible, odd + other.odd);
  }

  /**
   * Whether a record with these votes is in some other encoding. Most have few, so those of all the
   * records round it count as up to ten more.
   */
  boolean areAgainst(EncodingVotes all) {
    int others = all.sensible + all.odd - sensible - odd;
    double weight = Math.min(10, others / 4);
    double oddElsewhere = others == 0 ? 0 : weight * (all.odd - odd) / others;
    return odd + oddElsewhere > 0.3 * (sensible + odd + weight);
  }

  /** The character that a mark here would sit on. A letter may have up to three. */
  private static int letterAfter(String bytes, int at, char set) {
    for (int i = at + 1; i < Math.min(bytes.length(), at + 4); i++) {
      char b = bytes.charAt(i);
      int c = b < 0x80 ? b : CodeTables.character(set, b & 0x7F);
      if (!CodeTables.isMark(c)) {
        return c;
      }
    }
    return ' ';
  }

  private static boolean composes(int letter, int mark) {
    String pair = Character.toString(letter) + Character.toString(mark);
    return !Normalizer.isNormalized(pair, Normalizer.Form.NFC);
  }
}
