package org.titledex.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.statements.IriTerm;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;

/** A bug is not blamed on the file, nor a bad file on a bug. */
class UnexpectedFaultsTest {
  private static final List<String> SCRAPS =
      List.of(
          "\" ' < > << >> { } [ ] ( ) , ; . : @ ^^ _: # & \\ \\U99999999 \\uD800 % a 5 1e9999999999 null"
              .concat(
                  " \"@id\" \"@type\" \"@value\" \"@list\" \"@reverse\" \"@context\" [] {} {| |} ~")
              .split(" ", -1));

  @Test
  void aBugIsNamedWithItsCauseAndPlace() {
    Destination faulty =
        new Destination() {
          @Override
          public IriTerm term(String iri) {
            throw new IllegalStateException("no such term");
          }

          @Override
          public DocumentStatements open(String name, long order) {
            throw new AssertionError();
          }
        };
    byte[] text = ReadResult.titled("a", "A").getBytes(UTF_8);
    List<Input> input = List.of(Input.of("in", new ByteArrayInputStream(text)));
    InputReader reader = new InputReader(Rules.bundled(), Map.of(), null, new Warnings());
    assertThat(reader.read(input, faulty, false, 1, Progress.NONE).errors())
        .singleElement()
        .asString()
        .startsWith("in, line 1: unexpected fault")
        .contains("IllegalStateException: no such term", "UnexpectedFaultsTest.java:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample.ttl", "sample.rdf", "sample.jsonld", "sample.nt"})
  void damageIsAFaultOfTheFile(String sample) throws IOException {
    String clean = new String(ReadResult.sample(sample), UTF_8);
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int from = random.nextInt(clean.length());
      int to = Math.min(clean.length(), from + random.nextInt(2) * random.nextInt(20));
      String damaged =
          clean.substring(0, from)
              + SCRAPS.get(random.nextInt(SCRAPS.size()))
              + clean.substring(to);
      assertThat(ReadResult.of(sample, damaged.getBytes(UTF_8)).outcome.errors())
          .as(damaged)
          .noneMatch(error -> error.contains("unexpected fault"));
    }
  }
}
