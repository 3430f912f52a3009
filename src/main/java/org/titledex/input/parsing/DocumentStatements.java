package org.titledex.input.parsing;

import org.jspecify.annotations.Nullable;
import org.titledex.input.statements.RecordOrigin;
import org.titledex.input.statements.StatementBatch;

/**
 * Receives the statements of one document. All but {@link #prepare} is called on one thread. Ends
 * with either {@link #finish} or {@link #discard}.
 */
public interface DocumentStatements {
  /**
   * Does what can be done for a batch on any thread, and keeps no hold on it. Returns the step that
   * adds it to the document, which is run in the order of the text, or never.
   */
  Runnable prepare(StatementBatch batch);

  /**
   * The statements up to the next record, or the end, are one record sent whole. It replaces any
   * earlier one with this key, in this run or in the index.
   *
   * @param key the IRI of a MARC record's Work, or the identifier of an OAI-PMH item
   * @param origin null unless the key is such an IRI
   */
  void beginRecord(String key, @Nullable RecordOrigin origin);

  /** The document has a record with this key, which cannot be read. */
  void loseRecord(String key);

  /** The record with this key is withdrawn, if there is one. The origin is as for a record. */
  void deleteRecord(String key, @Nullable RecordOrigin origin);

  /** The document was read to its end. The workers may help with what is left to do. */
  void finish(WorkerPool workers);

  /** The document could not be read: none of its statements count. */
  void discard();
}
