package org.titledex.input.parsing;

/** A document is neither RDF nor MARC: an error if it was asked for, else passed over. */
public final class ForeignFormatException extends UnreadableException {
  private static final long serialVersionUID = 1;

  public ForeignFormatException(String cause) {
    super(cause);
  }
}
