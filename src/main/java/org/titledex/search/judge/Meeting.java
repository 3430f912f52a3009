package org.titledex.search.judge;

import org.jspecify.annotations.Nullable;
import org.titledex.text.words.Wording.FormKind;

/**
 * Query words {@code first} to {@code last} meet a text's words {@code from} to {@code to}, all
 * included.
 *
 * @param form for {@code OTHER_FORM}, which
 * @param doubt from 0 where they are surely the same, to 1 where they only stand in the same place
 */
record Meeting(
    int first,
    int last,
    int from,
    int to,
    Closeness closeness,
    @Nullable FormKind form,
    double doubt) {

  /** How two words came to meet, the surest first. */
  enum Closeness {
    EXACT,
    ACCENTS,
    OTHER_FORM,
    /** By a closing star. */
    TRUNCATED,
    STEM,
    /** The same stem, but another word: "organ" and "organization". */
    DISTANT_STEM,
    SPACING,
    ABBREVIATION,
    UNFINISHED,
    INITIALS,
    SLIP,
    SOUND,
    /** Too unlike to be called a correction, yet a sign that this is the title. */
    RESEMBLANCE;

    /** Whether the text does not have the word as typed. */
    boolean isGuess() {
      return compareTo(SPACING) >= 0;
    }
  }
}
