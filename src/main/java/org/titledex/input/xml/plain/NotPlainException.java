package org.titledex.input.xml.plain;

/** The text is wrong or rare, and so is left to the full parser, which can say which. */
final class NotPlainException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotPlainException() {
    super(null, null, false, false);
  }

  static void unless(boolean plain) {
    if (!plain) {
      throw new NotPlainException();
    }
  }
}
