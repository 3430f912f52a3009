package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.ReadResult;

class FormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "PREFIX ex: <urn:x>|TURTLE",
        "<a> a <B> .|TURTLE",
        "[] <urn:p> 1 .|TURTLE",
        "[ a <urn:C> ] .|TURTLE",
        "{ <urn:a> <urn:p> 1 }|TURTLE",
        "<urn:a><urn:p><urn:b>.|N_TRIPLES",
        "[{}]|JSON",
        "<html lang='en'>|HTML",
        "<mods version='3'/>|XML",
        "`# only a comment`|EMPTY",
        "[section]|UNKNOWN",
        "title,author|UNKNOWN",
        "Prefix notation is odd|UNKNOWN"
      })
  void tellsTheFormatFromTheContent(String head, DocumentFormat format) {
    assertThat(DocumentFormat.of(head.getBytes(UTF_8))).isEqualTo(format);
  }

  @Test
  void aQueryIsNotTurtle() {
    assertThat(DocumentFormat.of("PREFIX ex: <urn:x>\nSELECT * {}".getBytes(UTF_8)))
        .isEqualTo(DocumentFormat.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample.ttl", "sample.rdf", "sample.jsonld", "sample.nt"})
  void aDamagedFileIsReadOrRefusedInOneLine(String sample) throws IOException {
    Random random = new Random(11);
    for (int i = 0; i < 250; i++) {
      byte[] bytes = ReadResult.sample(sample);
      for (int changes = 0; changes < 3; changes++) {
        bytes[random.nextInt(random.nextBoolean() ? 8 : bytes.length)] = (byte) random.nextInt();
        bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
      }
      ReadResult reading =
          ReadResult.of(
              sample, Arrays.copyOf(bytes, random.nextInt(2 * bytes.length) % (bytes.length + 1)));
      if (reading.outcome.files() == 0) {
        assertThat(reading.error()).startsWith(sample).doesNotContain("Exception", "java.");
      }
    }
  }
}
