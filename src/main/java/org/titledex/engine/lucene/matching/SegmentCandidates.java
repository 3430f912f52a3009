package org.titledex.engine.lucene.matching;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * The documents of one segment that may meet a condition, deleted ones included. The terms have
 * been looked up, but no list is read until it is opened, which may be done many times.
 *
 * @param cost about how many there are at most
 * @param follower opens it only to be asked about the documents of a shorter list
 */
public record SegmentCandidates(long cost, Opener opener, Opener follower) {
  SegmentCandidates(long cost, Opener opener) {
    this(cost, opener, opener);
  }

  interface Opener {
    DocIdSetIterator open() throws IOException;
  }

  DocIdSetIterator open() throws IOException {
    return opener.open();
  }
}
