package org.titledex.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/**
 * Reads the version that Maven recorded in a jar. Unlike a manifest, that record survives being
 * bundled into another jar, and can be read on the module path.
 */
public final class JarVersions {
  private JarVersions() {}

  /** The version of the artifact that holds this class; empty if Maven has not packed it. */
  public static Optional<String> of(Class<?> member, String group, String artifact) {
    Properties recorded = new Properties();
    String file = "/META-INF/maven/" + group + "/" + artifact + "/pom.properties";
    try (InputStream in = member.getResourceAsStream(file)) {
      recorded.load(in == null ? InputStream.nullInputStream() : in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.ofNullable(recorded.getProperty("version"));
  }
}
