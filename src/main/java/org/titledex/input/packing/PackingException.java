package org.titledex.input.packing;

import java.io.IOException;

/** A fault of an archive or a compressed file, in words for the user. */
public final class PackingException extends IOException {
  private static final long serialVersionUID = 1;

  PackingException(String cause) {
    super(cause);
  }

  static PackingException followedByOtherData() {
    return new PackingException(
        "other data follows the packed data; was another kind of file appended to it?");
  }
}
