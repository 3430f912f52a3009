package org.titledex.model;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Somewhere to read RDF or MARC from. */
public sealed interface Input {
  /** A file, an archive, or a folder with all that is under it. */
  static Input of(Path path) {
    return new FromPath(path);
  }

  /** A stream, which Titledex reads to its end and leaves open. The name appears in messages. */
  static Input of(String name, InputStream stream) {
    return new FromStream(name, stream, null, Long.MAX_VALUE);
  }

  /** A stream with a declared media type, refused if it unpacks to more than {@code maxBytes}. */
  static Input of(String name, InputStream stream, @Nullable String mediaType, long maxBytes) {
    return new FromStream(name, stream, mediaType, maxBytes);
  }

  /** See {@link Input#of(Path)}. */
  record FromPath(Path path) implements Input {}

  /** See {@link Input#of(String, InputStream)}. */
  record FromStream(String name, InputStream stream, @Nullable String mediaType, long maxBytes)
      implements Input {}
}
