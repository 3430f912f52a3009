package org.titledex.engine;

import org.apache.lucene.util.BytesRef;

/**
 * A record that a snapshot found. Valid until that snapshot is closed, on the snapshot's thread.
 */
public interface StoredRecord {
  /** The document's rank, which also tells one record from another. */
  long rank();

  /** The document's {@link Document#group}. */
  long group();

  /** Its value in the field that the list was sorted by; empty in the standing order. */
  BytesRef sortKey();

  /** The bytes of {@link Document#record}, read when asked for. The caller may keep them. */
  BytesRef bytes();
}
