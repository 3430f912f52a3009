package org.titledex.search.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditDistanceTest {
  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings().withChars("abc").ofMaxLength(6);
  }

  @ParameterizedTest
  @CsvSource({"lichen, lichen, 0", "lihcen, lichen, 1", "lchen, lichen, 1", "lixhenn, lichen, 2"})
  void countsSlips(String typed, String meant, int slips) {
    assertThat(EditDistance.between(typed, meant, 2)).isEqualTo(slips);
  }

  @Property(seed = "1", tries = 3000)
  void givingUpEarlyHidesNoNearWord(@ForAll("words") String typed, @ForAll("words") String meant) {
    int slips = EditDistance.between(typed, meant, 99);
    for (int most = 0; most < 4; most++) {
      assertThat(Math.min(most + 1, EditDistance.between(typed, meant, most)))
          .isEqualTo(Math.min(most + 1, slips));
    }
  }

  @Property(seed = "2", tries = 3000)
  void aTextNearlyStartsSoIfOneOfItsStartsIsASlipAway(
      @ForAll("words") String typed, @ForAll("words") String text) {
    assertThat(EditDistance.nearlyStarts(typed, text))
        .isEqualTo(
            IntStream.rangeClosed(0, text.length())
                .anyMatch(end -> EditDistance.between(typed, text.substring(0, end), 1) <= 1));
  }
}
