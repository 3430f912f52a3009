package org.titledex.search.judge;

import org.jspecify.annotations.Nullable;

/**
 * What a record has to say for one word of the query.
 *
 * @param doubt 0 if the record has the word as typed, and 1 if not at all
 * @param mended what the word was taken for; empty if that went with the word before
 */
record WordAccount(Origin origin, double doubt, @Nullable String mended) {
  static final WordAccount UNEXPLAINED = new WordAccount(Origin.NOWHERE, 1, null);
  static final WordAccount PADDING = of(Origin.PADDING);

  /** Where in the record a word is. */
  enum Origin {
    TITLE,
    /** In the title, but out of order. */
    SCATTERED,
    CREATOR,
    /** Only the first letter of a forename. */
    INITIAL,
    DATE,
    SERIES,
    /** The edition, the publisher or the place. */
    IMPRINT,
    CODE,
    /** A description, or another of the record's titles. */
    ELSEWHERE,
    PADDING,
    /** Padding that might have been a word of the title. */
    DOUBTFUL,
    NOWHERE;

    boolean isSetAside() {
      return this == PADDING || this == DOUBTFUL || this == NOWHERE;
    }

    /** Whether the index finds the record by such a word. */
    boolean isIndexed() {
      return !isSetAside() && this != INITIAL && this != IMPRINT;
    }
  }

  static WordAccount of(Origin origin) {
    return new WordAccount(origin, 0, null);
  }

  /** The account that a meeting gives of one of its words. */
  static WordAccount of(Origin origin, Meeting meeting, int place, Alignment alignment) {
    if (meeting.closeness() == Meeting.Closeness.RESEMBLANCE) {
      return new WordAccount(Origin.NOWHERE, meeting.doubt(), null);
    }
    String mended =
        !meeting.closeness().isGuess()
            ? null
            : place == meeting.first() ? alignment.meant(meeting) : "";
    return new WordAccount(origin, meeting.doubt(), mended);
  }
}
