package org.titledex.standards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class IsbnTest {
  @Test
  void theLastDigitMustFitAndOnlyThatOfTenMayBeX() {
    assertThat(List.of("080442957X", "080442957x", "9780804429573")).allMatch(Isbn::isValid);
    assertThat(List.of("0804429571", "9780804429574", "X000000001", "000000000000X", "0", ""))
        .noneMatch(Isbn::isValid);
  }

  @Test
  void tenDigitsBecomeThirteen() {
    assertThat(Isbn.asThirteen("080442957X")).isEqualTo("9780804429573");
    assertThat(Isbn.asThirteen("0000000043")).isEqualTo("9780000000040");
  }
}
