package org.titledex.input.parsing;

/** A document is something other than RDF: an error if it was asked for, else passed over. */
public final class NotRdfException extends UnreadableException {
  private static final long serialVersionUID = 1;

  public NotRdfException(String cause) {
    super(cause);
  }
}
