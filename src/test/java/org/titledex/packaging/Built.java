package org.titledex.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What {@code mvn package} has made. The tests that end in IT run after it, in {@code verify}. */
final class Built {
  static final String VERSION = Pom.values("/project/version").get(0);
  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final Path RUNNABLE_JAR = TARGET.resolve("titledex.jar");
  static final Path SAMPLE = Path.of("testdata/catalog").toAbsolutePath();

  private static final Pattern LISTED =
      Pattern.compile(":(?:compile|runtime):(.+?\\.jar)( \\(optional\\))?");

  /** A jar that Titledex runs with. An optional one reaches no dependent. */
  record Dependency(Path jar, boolean optional) {
    String name() {
      return jar.getFileName().toString().replace(".jar", "");
    }
  }

  private Built() {}

  /** Such as {@code titledex-1.2.3-sources.jar}. */
  static Path versioned(String ending) {
    return TARGET.resolve("titledex-" + VERSION + ending);
  }

  /** As Maven resolved them. */
  static List<Dependency> dependencies() throws IOException {
    return LISTED
        .matcher(Files.readString(TARGET.resolve("dependencies.txt")))
        .results()
        .map(line -> new Dependency(Path.of(line.group(1)), line.group(2) != null))
        .toList();
  }

  static List<String> filesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  static String textIn(Path jar, String file) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        InputStream in = zip.getInputStream(zip.getEntry(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
