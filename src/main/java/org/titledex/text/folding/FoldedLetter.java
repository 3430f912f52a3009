package org.titledex.text.folding;

/**
 * What one code point is to search.
 *
 * @param folded what it is searched as, perhaps nothing
 * @param exact its lower case, with accents
 * @param script as numbered by ICU's {@code UScript}
 */
public record FoldedLetter(LetterRole role, String folded, String exact, int script) {
  /** How a code point bears on where words begin and end. */
  public enum LetterRole {
    /** A letter or digit of a script that has spaces. */
    LETTER,
    /** A Chinese character, kana or Hangul syllable: a word in itself. */
    CHARACTER,
    /** A letter of a script whose words only a dictionary can find, such as Thai. */
    UNSPACED,
    /** A sign such as ½: a word in itself, folded to "1/2". */
    FRACTION,
    /** An accent, vowel sign or the like, which belongs to the letter before. */
    MARK,
    /** Ayn, alif, and the soft and hard signs of romanization. */
    MODIFIER,
    /** An apostrophe, or anything else that is within a word only between letters. */
    APOSTROPHE,
    /** A soft hyphen, a direction mark or the like. */
    INVISIBLE,
    SYMBOL,
    SPACE
  }
}
