package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.titledex.input.ReadResult.CONTEXT;
import static org.titledex.input.ReadResult.TURTLE_START;
import static org.titledex.input.ReadResult.XML_START;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.titledex.input.ReadResult;
import org.titledex.model.BadRequestException;
import org.titledex.model.Input;

/** Input past each limit. Most of it never ends, so only a refusal ends the test. */
class LimitsTest {
  private static final String TURTLE = TURTLE_START + "ex:a ex:b ";
  private static final String XML = XML_START + "<ex:A>";
  private static final String JSON = "{" + CONTEXT + ", \"a\": ";

  static Stream<Arguments> endless() {
    return Stream.of(
        arguments(TURTLE, "[ ex:b ", "nesting"),
        arguments(TURTLE, "( ", "nesting"),
        arguments(TURTLE, "<< ", "nesting"),
        arguments(TURTLE + "'''", "word\n", "characters"),
        arguments(TURTLE + "ex:", "a", "characters"),
        arguments(TURTLE + "<", "a ", "characters"),
        arguments(
            ReadResult.titled("a", "A") + "<urn:a> <urn:b> \"", "a", "characters in one line"),
        arguments(XML, "<ex:b><ex:A>", "nesting"),
        arguments(XML + "<ex:b>", "word ", "characters"),
        arguments(XML + "<ex:b>", "word<!---->", "characters"),
        arguments(XML + "<ex:b rdf:parseType='Literal'>", "<br/>", "characters"),
        arguments(XML + "<ex:b ex:c='", "word ", "characters"),
        arguments(XML + "<ex:", "b", "characters"),
        arguments(JSON, "{\"a\": ", "nesting"),
        arguments(JSON, "[", "nesting"),
        arguments(JSON + "\"", "word ", "characters"),
        arguments(JSON + "[[", "{}, ", "one JSON record"),
        arguments(JSON + "1", ", \"b\": \"" + "word ".repeat(1000) + '"', "one JSON record"),
        arguments(JSON + "1}\n" + JSON + '"', "word ", "characters in one line"));
  }

  @ParameterizedTest
  @MethodSource("endless")
  void inputPastALimitIsRefused(String start, String repeated, String limit) {
    Input input = Input.of("in", endless(start, repeated));
    assertThat(new ReadResult(Map.of(), List.of(input)).error())
        .startsWith("in, line ")
        .contains(limit);
  }

  @Test
  void nestingAndLiteralsUpToTheLimitAreRead() {
    int depth = DocumentLimits.NESTING - 2;
    assertThat(
            ReadResult.of(TURTLE + "[ ex:b ".repeat(depth) + "1" + "]".repeat(depth) + ".")
                .statements())
        .hasSize(depth + 1);
    assertThat(
            ReadResult.of(JSON + "{\"a\": ".repeat(depth) + "1" + "}".repeat(depth + 1))
                .statements())
        .hasSize(depth + 1);
    String longest = "a".repeat(DocumentLimits.LITERAL);
    assertThat(ReadResult.of(ReadResult.titled("a", longest)).statements()).hasSize(1);
    assertThat(ReadResult.of(ReadResult.titled("a", longest + "a")).error())
        .contains("1,000,000 characters in a literal");
  }

  @Test
  void entitiesThatMultiplyAreRefused() {
    StringBuilder doctype = new StringBuilder("<!DOCTYPE rdf:RDF [<!ENTITY e0 ''>");
    for (int i = 1; i < 12; i++) {
      doctype
          .append("<!ENTITY e")
          .append(i)
          .append(" '")
          .append(("&e" + (i - 1) + ";").repeat(10))
          .append("'>");
    }
    assertThat(ReadResult.of(doctype + "]>" + XML + "<ex:b>&e11;</ex:b>").error())
        .contains("in an entity");
    String large = "<!DOCTYPE rdf:RDF [<!ENTITY e '" + "a".repeat(9000) + "'>]>" + XML;
    Input input = Input.of("in", endless(large, "<ex:unwanted>&e;</ex:unwanted>"));
    assertThat(new ReadResult(Map.of(), List.of(input)).error()).contains("expanded entities");
  }

  @Test
  void aStreamIsLimitedByItsUnpackedSize() throws IOException {
    byte[] lines = ReadResult.titled("a", "A").repeat(1000).getBytes(UTF_8);
    byte[] notes = "not RDF ".repeat(100_000).getBytes(UTF_8);
    for (byte[] body :
        List.of(
            ReadResult.gzip(notes),
            ReadResult.zip(Map.of("1", lines, "2", lines)),
            ReadResult.zip(Map.of(".1", notes)))) {
      Input input = Input.of("body", new ByteArrayInputStream(body), null, lines.length + 1L);
      assertThatThrownBy(() -> new ReadResult(Map.of(), List.of(input)))
          .isInstanceOf(BadRequestException.class)
          .hasMessageStartingWith("body: over the limit");
    }
  }

  @Test
  void archivesNestOnlySoDeep() throws IOException {
    byte[] packed = ReadResult.titled("a", "A").getBytes(UTF_8);
    for (int layer = 0; layer <= DocumentLimits.PACKING; layer++) {
      packed = ReadResult.zip(Map.of("inner", packed));
    }
    assertThat(ReadResult.of("in", packed).error()).contains("3 layers");
  }

  private static InputStream endless(String start, String repeated) {
    byte[] block = repeated.repeat(100).getBytes(UTF_8);
    InputStream again =
        new InputStream() {
          private int next;

          @Override
          public int read() {
            next %= block.length;
            return block[next++] & 0xFF;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            next %= block.length;
            int count = Math.min(length, block.length - next);
            System.arraycopy(block, next, into, offset, count);
            next += count;
            return count;
          }
        };
    return new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), again);
  }
}
