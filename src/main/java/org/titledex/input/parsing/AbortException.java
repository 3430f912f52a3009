package org.titledex.input.parsing;

/** Carries a failure that is no fault of a document, such as a full disk, out of a parser. */
public final class AbortException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final RuntimeException failure;

  public AbortException(RuntimeException failure) {
    super(failure);
    this.failure = failure;
  }

  public RuntimeException failure() {
    return failure;
  }
}
