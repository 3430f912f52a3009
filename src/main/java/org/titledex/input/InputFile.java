package org.titledex.input;

import org.jspecify.annotations.Nullable;
import org.titledex.model.Input;

/**
 * One file or stream of a run.
 *
 * @param size in bytes, or -1 if unknown
 * @param found whether it was found in a folder, rather than asked for
 */
record InputFile(Input input, long size, boolean found) {
  String name() {
    return input instanceof Input.FromStream stream
        ? stream.name()
        : ((Input.FromPath) input).path().toString();
  }

  @Nullable String mediaType() {
    return input instanceof Input.FromStream stream ? stream.mediaType() : null;
  }

  long maxBytes() {
    return input instanceof Input.FromStream stream ? stream.maxBytes() : Long.MAX_VALUE;
  }
}
