package org.titledex.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
  @Test
  void runs(@TempDir Path folder) {
    assertThat(Example.run(folder))
        .containsExactly("War and peace", "great Gatsby", "72: The Gallic war");
  }

  @Test
  void isTheOneInTheManual() throws IOException {
    String shown =
        Files.readString(Path.of("docs/java.md")).split("```java\n", -1)[1].split("```", -1)[0];
    assertThat(Files.readString(Path.of("src/test/java/org/titledex/example/Example.java")))
        .contains("try (Titledex")
        .containsIgnoringWhitespaces(shown);
  }
}
