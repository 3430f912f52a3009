package org.titledex.ingest.update;

import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;

/**
 * A resource that both the index and the run describe.
 *
 * @param wasRecord whether a record is rooted at it in the index
 */
record Resent(Stored arrival, Outline now, Stored earlier, Outline old, boolean wasRecord) {
  String id() {
    return arrival.id();
  }

  History history() {
    return History.of(earlier);
  }

  boolean isUnchanged() {
    return arrival.bytes().equals(earlier.bytes());
  }
}
