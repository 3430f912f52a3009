package org.titledex.benchmark.load;

/** The ways to ask for a book that is half remembered, abbreviated, padded or pasted. */
enum RoughKind {
  TWO_TYPOS,
  LITTLE_WORD,
  WRONG_WORD,
  KEYWORDS,
  PADDED,
  BY_AUTHOR,
  REFERENCE,
  CUT_SHORT,
  ABBREVIATED,
  FILE_NAME,
  SHORT_PADDED,
  SHORT_ARTICLE,
  SHORT_SINGULAR;

  /** Whether it is made from a title of so many words. */
  boolean fits(int words) {
    return name().startsWith("SHORT") ? words <= 2 : words >= 3 && words <= 12;
  }
}
