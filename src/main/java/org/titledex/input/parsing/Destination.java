package org.titledex.input.parsing;

/** Where the statements of a run go. Called from several threads at once. */
public interface Destination {
  /**
   * Whether statements with this predicate are of any use. Others are passed on only if they are
   * about a blank node or point at one, since they may be all that tells two such nodes apart.
   */
  boolean wants(String predicate);

  /**
   * Starts a document.
   *
   * @param name how messages name it
   * @param order its place in the run, the same on every run over the same inputs
   */
  DocumentStatements open(String name, long order);
}
