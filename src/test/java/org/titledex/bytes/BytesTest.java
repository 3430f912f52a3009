package org.titledex.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.codec.digest.MurmurHash3;
import org.junit.jupiter.api.Test;

class BytesTest {
  @Test
  void theHashIsMurmurAtEveryLengthAndPlace() {
    byte[] bytes = new byte[100];
    new Random(1).nextBytes(bytes);
    for (int from = 0; from < 20; from++) {
      for (int to = from; to <= bytes.length; to++) {
        assertThat(Hashes.of(bytes, from, to))
            .isEqualTo(MurmurHash3.hash128x64(bytes, from, to - from, 0)[0]);
      }
    }
  }

  @Test
  void searchingByWordsAgreesWithSearchingByCharacters() {
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      StringBuilder made = new StringBuilder();
      random
          .ints(random.nextInt(40), 0, 6)
          .forEach(i -> made.append("\r\n<=\u00BC\u008A".charAt(i)));
      String text = made + "x";
      byte[] bytes = (text + "\0").getBytes(ISO_8859_1);
      assertThat(ByteArrays.lineEnds(bytes, 0, text.length())).isEqualTo(text.lines().count() - 1);
      assertThat(ByteArrays.indexOf(bytes, 0, text.length(), '<'))
          .isEqualTo((text + "<").indexOf('<'));
      byte[] other = bytes.clone();
      int changed = random.nextInt(other.length);
      other[changed]++;
      assertThat(ByteArrays.same(bytes, 0, other, 0, text.length()))
          .isEqualTo(changed == text.length());
    }
  }
}
