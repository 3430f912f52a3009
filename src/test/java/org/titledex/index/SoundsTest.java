package org.titledex.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.junit.jupiter.api.Test;

class SoundsTest {
  @Test
  void aWordSoundsTheSameWhenItIsRemembered() {
    DoubleMetaphone metaphone = new DoubleMetaphone();
    metaphone.setMaxCodeLen(30);
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      StringBuilder letters = new StringBuilder();
      random.ints(3 + random.nextInt(13), 'a', 'z' + 1).forEach(letters::appendCodePoint);
      String word = letters.toString();
      assertThat(Sounds.of(word))
          .isEqualTo(Sounds.of(word))
          .isEqualTo(metaphone.doubleMetaphone(word));
    }
  }

  @Test
  void onlyLatinWordsOfSomeLengthHaveASound() {
    assertThat(Sounds.of("fisiology")).isNotEmpty().isEqualTo(Sounds.of("physiology"));
    assertThat(Sounds.of("ox") + Sounds.of("h2o") + Sounds.of("река")).isEmpty();
  }
}
