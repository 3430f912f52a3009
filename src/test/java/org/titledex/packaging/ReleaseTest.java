package org.titledex.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual speaks of the version in the POM. */
class ReleaseTest {
  private static final Pattern NAMED =
      Pattern.compile("(?:titledex[-_ ]|titledex:|<version>)(\\d+\\.\\d+\\.\\d+)");

  @Test
  void isTheFirstInTheChangelog() throws IOException {
    assertThat(Files.readAllLines(Path.of("CHANGELOG.md")))
        .filteredOn(line -> line.startsWith("## "))
        .startsWith("## " + Built.VERSION);
  }

  @Test
  void isTheOneThatThePagesInstall() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          assertThat(NAMED.matcher(Files.readString(page)).results().map(found -> found.group(1)))
              .as("the versions in %s", page)
              .isSubsetOf(Built.VERSION);
        }
      }
    }
  }
}
