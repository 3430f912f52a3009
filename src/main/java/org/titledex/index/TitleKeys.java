package org.titledex.index;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Keys;

/** The keys by which a title is found whole, from its start, or by its outline. */
public final class TitleKeys {
  /** How much of a title a start key spells out. */
  public static final int START_BYTES = 56;

  /** A start of up to this many bytes has a {@link #shortStart} key of its own. */
  public static final int SHORT_START_BYTES = 6;

  /** How many letters {@link #initials} gives at most. */
  public static final int MOST_INITIALS = 10;

  private static final int WHOLE_BYTES = 6;

  /** No UTF-8 text has this byte. */
  private static final BytesRef APART = new BytesRef(new byte[] {(byte) 0xFF});

  private TitleKeys() {}

  /**
   * A key for folded words that ignores where they break. A preferred title's is next to the
   * others'.
   */
  public static BytesRef whole(List<String> words, boolean preferred) {
    BytesRef key = Keys.hashed(String.join("", words));
    key.bytes[WHOLE_BYTES] = (byte) (preferred ? 0 : 1);
    key.length = WHOLE_BYTES + 1;
    return key;
  }

  /** Folded words with a space after each. A long title ends in a hash, to keep it apart. */
  public static BytesRef start(List<String> words) {
    String text = String.join(" ", words) + " ";
    BytesRef key = new BytesRef(text);
    if (key.length <= START_BYTES) {
      return key;
    }
    key.length = START_BYTES;
    BytesRef hash = Keys.hashed(text);
    hash.length = Integer.BYTES;
    return Keys.join(key, hash);
  }

  /** One key for all the start keys that begin with these few bytes. */
  public static BytesRef shortStart(BytesRef start, int length) {
    return Keys.join(APART, new BytesRef(start.bytes, start.offset, length));
  }

  /** A title's first word, or with a second its first two. */
  public static BytesRef opening(List<String> words) {
    BytesRef key = new BytesRef(String.join(" ", words));
    return words.size() == 1 ? key : Keys.join(APART, key);
  }

  /** The first word of a preferred title. */
  public static BytesRef preferredOpening(String word) {
    return Keys.join(APART, APART, new BytesRef(word));
  }

  /** A stem or another form of a title's first word. */
  public static BytesRef openingForm(BytesRef form) {
    return Keys.join(APART, APART, APART, form);
  }

  /**
   * The first letters of some words: "jes" for "journal estuarine sedimentology". They outlast
   * inflection, abbreviation and most slips, so with a word or two they pick out a whole title.
   */
  public static String initials(List<String> words) {
    StringBuilder initials = new StringBuilder();
    for (int i = 0; i < Math.min(words.size(), MOST_INITIALS); i++) {
      initials.appendCodePoint(words.get(i).codePointAt(0));
    }
    return initials.toString();
  }
}
