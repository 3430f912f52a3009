package org.titledex.input.jsonld;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.titledex.input.parsing.AbortException;

class SpilledArrayTest {
  @Test
  void aFileThatCannotBeWrittenEndsTheRunAndIsNotBlamedOnTheData() throws IOException {
    SpilledArray closed = new SpilledArray();
    closed.close();
    assertThatThrownBy(() -> closed.write(List.of(), inside("[1, 2]")))
        .isInstanceOf(AbortException.class)
        .hasMessageContaining("cannot write a temporary file");
  }

  @Test
  void badJsonIsStillAFaultOfTheData() throws IOException {
    try (SpilledArray array = new SpilledArray()) {
      assertThatThrownBy(() -> array.write(List.of(), inside("[1, 2")))
          .isInstanceOf(JsonProcessingException.class);
    }
  }

  private static JsonParser inside(String array) throws IOException {
    JsonParser parser = JsonValues.JACKSON.createParser(array);
    parser.nextToken();
    return parser;
  }
}
