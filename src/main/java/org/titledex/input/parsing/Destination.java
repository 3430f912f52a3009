package org.titledex.input.parsing;

import org.titledex.input.statements.IriTerm;

/** Where the statements of a run go. Called from several threads at once. */
public interface Destination {
  /** The term for a predicate or a class, which comes back with the statements that use it. */
  IriTerm term(String iri);

  /**
   * Starts a document.
   *
   * @param name how messages name it
   * @param order its place in the run, the same on every run over the same inputs
   */
  DocumentStatements open(String name, long order);
}
