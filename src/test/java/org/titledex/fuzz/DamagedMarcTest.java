package org.titledex.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fuzzer's check of MARC, on seeded damage of the kinds that MARC parsers trip on. */
class DamagedMarcTest {
  private static final String TELLING = "\u001D\u001E\u001F\u001B$(){}&#;<>\"\n 0189ad\u00E2";
  private static final int ROUNDS = 400;

  @ParameterizedTest
  @ValueSource(strings = {"binary", "text", "aleph", "xml", "json"})
  void damageIsReadOrRefusedButNeverEndsTheRun(String form) throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("src/test/resources/fuzz/marc/seed-" + form));
    Random random = new Random(16);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = whole.clone();
      for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
        int at = random.nextInt(bytes.length);
        int from = random.nextInt(bytes.length);
        switch (random.nextInt(3)) {
          case 0 -> bytes[at] = (byte) random.nextInt();
          case 1 -> bytes[at] = (byte) TELLING.charAt(random.nextInt(TELLING.length()));
          default ->
              System.arraycopy(
                  whole,
                  from,
                  bytes,
                  at,
                  Math.min(random.nextInt(30), bytes.length - Math.max(at, from)));
        }
      }
      int length = random.nextBoolean() ? bytes.length : random.nextInt(bytes.length);
      assertThatCode(() -> FuzzTargets.BY_NAME.get("marc").accept(Arrays.copyOf(bytes, length)))
          .as("round %d", round)
          .doesNotThrowAnyException();
    }
  }
}
