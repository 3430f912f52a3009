package org.titledex.search.rank;

/**
 * What a ranking is wanted for, which says how much of the work can be spared: a fifth of a sorted
 * search, and a third of a keystroke.
 */
public enum Aim {
  /** The hits in order. */
  ORDER,
  /** Only what the query meant, for hits that are then filtered or sorted in another way. */
  MEANING,
  /** A few titles that lack none of the words, at a cost that suits a keystroke. */
  SUGGESTION;

  /** So many of a query's matches are judged, if there are so many. */
  int head() {
    return this == SUGGESTION ? 10 : Matches.HEAD;
  }
}
