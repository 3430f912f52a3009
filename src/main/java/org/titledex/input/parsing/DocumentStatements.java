package org.titledex.input.parsing;

import org.jspecify.annotations.Nullable;

/**
 * Receives the statements of one document, on one thread. Resources are IRIs, or start with {@code
 * _:} when blank; a blank node's label holds for this document alone. Ends with either {@link
 * #finish} or {@link #discard}.
 */
public interface DocumentStatements {
  /** A statement whose object is a resource. */
  void link(String subject, String predicate, String object);

  /** A statement whose object is text. */
  void literal(String subject, String predicate, String text, @Nullable String language);

  /**
   * The statements up to the next record, or the end, are one record sent whole. It replaces any
   * earlier one with this key, in this run or in the index.
   *
   * @param key the IRI of a MARC record's Work, or the identifier of an OAI-PMH item
   */
  void beginRecord(String key);

  /** The record with this key is withdrawn, if there is one. */
  void deleteRecord(String key);

  /** The document had statements that were not wanted, so it is not empty. */
  default void noteUnwanted() {}

  /** The document was read to its end. */
  void finish();

  /** The document could not be read: none of its statements count. */
  void discard();
}
