package org.titledex.text.filing;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RawCollationKey;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.titledex.bytes.Hashes;
import org.titledex.model.Title;
import org.titledex.text.folding.Letters;

/**
 * The order of titles in one locale's alphabet. Thread-safe.
 *
 * <p>A key is ICU's, and keys compare as unsigned bytes:
 *
 * <pre>
 *   letters of the main title [02 letters of the rest] 01 accents
 * </pre>
 *
 * No other byte is below 2. A key past {@link #MAX_KEY_BYTES} is cut, and ends in a hash.
 */
public final class FilingOrder {
  /** The longest key. */
  public static final int MAX_KEY_BYTES = 1000;

  private static final int HASH_BYTES = 8;
  private static final byte LETTERS_END = 1;
  private static final byte MAIN_END = 2;

  /** How closely a key agrees with typed text, from worst to best. */
  public enum Fit {
    NONE,
    PART_OF_A_WORD,
    WHOLE_WORDS,
    WHOLE_TITLE
  }

  private final String name;
  private final ThreadLocal<RuleBasedCollator> collators;
  private final CharacterForms characters;
  private final UnaryOperator<FilingText> partNumbers;

  // Each locale has one order for an index's life, and a shared collator would take a lock.
  @SuppressWarnings("ThreadLocalUsage")
  FilingOrder(String name, Letters letters, UnaryOperator<FilingText> partNumbers) {
    this.name = name;
    this.partNumbers = partNumbers;
    characters = new CharacterForms(name, letters);
    collators = ThreadLocal.withInitial(() -> collator(name));
  }

  /** The BCP 47 tag of the first indexed locale that sorts so. */
  public String name() {
    return name;
  }

  /** The key of a title; titles with equal keys are one heading. */
  public BytesRef key(Title title) {
    return key(FilingText.of(title));
  }

  /** The key of a filing form. */
  public BytesRef key(FilingText filing) {
    return shortened(collate(words(filing)), MAX_KEY_BYTES);
  }

  /** The place in the list at or before every title that starts with this text, accents aside. */
  public BytesRef place(String typed, int mainEnd) {
    return place(words(new FilingText(typed, mainEnd)));
  }

  /** The place where the titles start that go on from this main title, with subtitles or parts. */
  public BytesRef placeAfterMain(String main) {
    return place(words(new FilingText(main, main.length())) + FilingWords.MAIN_END);
  }

  /** Whether a title starts with the letters of typed text, whatever parts the title has. */
  public boolean startsAs(String title, String typed) {
    return StringHelper.startsWith(placeAsWritten(title), placeAsWritten(typed));
  }

  /** The place before all letters of a script, given by its code in ICU's {@code UScript}. */
  public BytesRef placeOfScript(int script) {
    // CLDR marks the start of each script with U+FDD1 and the script's sample letter.
    return place("\uFDD1" + UScript.getSampleString(script));
  }

  /** How closely a key agrees with the typed text that this is the {@link #place} of. */
  public Fit fit(BytesRef key, BytesRef place, String typed, int mainEnd) {
    if (!StringHelper.startsWith(key, place)) {
      return Fit.NONE;
    }
    if (key.length == place.length
        || Byte.toUnsignedInt(key.bytes[key.offset + place.length]) <= MAIN_END) {
      return Fit.WHOLE_TITLE;
    }
    return StringHelper.startsWith(key, place(words(new FilingText(typed, mainEnd)) + " "))
        ? Fit.WHOLE_WORDS
        : Fit.PART_OF_A_WORD;
  }

  /** Whether a key, accents aside, is that of another title or of its main title. */
  public static boolean isShortFormOf(BytesRef key, BytesRef other) {
    BytesRef letters = letters(key);
    return other.length > letters.length
        && StringHelper.startsWith(other, letters)
        && Byte.toUnsignedInt(other.bytes[other.offset + letters.length]) <= MAIN_END;
  }

  /** The key if it is no longer than this; else its start, and a hash that keeps it distinct. */
  public static BytesRef shortened(BytesRef key, int maxBytes) {
    if (key.length <= maxBytes) {
      return key;
    }
    byte[] bytes = Arrays.copyOfRange(key.bytes, key.offset, key.offset + maxBytes);
    long hash = Hashes.of(key);
    for (int i = maxBytes - HASH_BYTES; i < maxBytes; i++, hash >>>= 8) {
      bytes[i] = (byte) (hash | 0x80);
    }
    return new BytesRef(bytes);
  }

  /** Whether a locale sorts as this order does. */
  boolean isThatOf(RuleBasedCollator other) {
    return collators.get().equals(other);
  }

  static RuleBasedCollator collator(String locale) {
    RuleBasedCollator collator =
        (RuleBasedCollator) Collator.getInstance(ULocale.forLanguageTag(locale));
    collator.setStrength(Collator.SECONDARY);
    collator.setNumericCollation(true);
    collator.setAlternateHandlingShifted(false);
    collator.setCaseLevel(false);
    collator.setUpperCaseFirst(false);
    collator.setLowerCaseFirst(false);
    collator.setDecomposition(Collator.NO_DECOMPOSITION);
    return collator;
  }

  private String words(FilingText filing) {
    return FilingWords.of(partNumbers.apply(filing), characters);
  }

  private BytesRef placeAsWritten(String text) {
    String unparted = text.replace(':', ' ').replace('：', ' ');
    return place(FilingWords.of(new FilingText(unparted, text.length()), characters));
  }

  private BytesRef place(String words) {
    BytesRef letters = letters(collate(words));
    letters.length = Math.min(letters.length, MAX_KEY_BYTES - HASH_BYTES);
    return letters;
  }

  private BytesRef collate(String words) {
    RawCollationKey key =
        collators.get().getRawCollationKey(words, new RawCollationKey(words.length() + 24));
    return new BytesRef(key.bytes, 0, key.size - 1);
  }

  private static BytesRef letters(BytesRef key) {
    int length = 0;
    while (length < key.length && key.bytes[key.offset + length] != LETTERS_END) {
      length++;
    }
    return new BytesRef(key.bytes, key.offset, length);
  }
}
