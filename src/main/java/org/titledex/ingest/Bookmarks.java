package org.titledex.ingest;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each source has got to, kept beside the manifest so that one commit holds both. */
public final class Bookmarks {
  private static final String PREFIX = "bookmark:";

  private Bookmarks() {}

  /** The manifest's entry for a source. */
  static String entry(@Nullable String source) {
    return PREFIX + Objects.toString(source, "");
  }

  /** A stored manifest without them and the names of its {@link Sources}, which shape nothing. */
  public static Map<String, String> leftOut(Map<String, String> stored) {
    Map<String, String> rest = new HashMap<>(stored);
    rest.keySet().removeIf(key -> key.startsWith(PREFIX) || key.startsWith(Sources.PREFIX));
    return rest;
  }
}
