package org.titledex.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.graph.IriCodes;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.input.parsing.Warnings;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;
import org.titledex.vocabulary.Vocabulary;

/** A document read in pieces, on any number of threads, gives what one parser makes of it whole. */
class PiecesPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final IriCodes CODES = new IriCodes(new Vocabulary(Rules.bundled()));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rdf", "nt", "ttl"})
  void statementsWarningsAndFaultsAreTheSame(String syntax) {
    int read = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] text = made(syntax, seed).getBytes(UTF_8);
      List<String> whole = PieceReading.statements(syntax, text, PieceReading.WHOLE, 1);
      read += whole.get(0).equals("read") ? 1 : 0;
      for (int threads : List.of(1, 3)) {
        assertThat(PieceReading.statements(syntax, text, 400 + 20 * seed, threads))
            .as("seed %d on %d threads", seed, threads)
            .isEqualTo(whole);
      }
    }
    assertThat(read).isGreaterThan(SEEDS / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rdf", "nt", "ttl"})
  void descriptionsAndTheIdsOfBlankRecordsAreTheSame(String syntax) {
    int blankRecords = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      byte[] text = made(syntax, seed).getBytes(UTF_8);
      Function<int[], List<String>> staged =
          way ->
              staged(
                  intake ->
                      PieceReading.read(syntax, text, way[0], way[1], intake, new Warnings()));
      List<String> whole = staged.apply(new int[] {PieceReading.WHOLE, 1});
      blankRecords += (int) whole.stream().filter(line -> line.startsWith("urn:titledex:")).count();
      assertThat(staged.apply(new int[] {600, 3})).as("seed %d", seed).isEqualTo(whole);
    }
    assertThat(blankRecords).isGreaterThan(SEEDS);
  }

  @Test
  void aLargePackedFileIsTheSameOnAnyThreadsAndAddsNothingIfCutShort() throws IOException {
    StringBuilder text = new StringBuilder(ReadResult.XML_START);
    for (int i = 0; i < 30_000; i++) {
      text.append("<ex:Work rdf:about='urn:" + i + (i == 29_000 ? " x" : "") + "'/>\n");
    }
    byte[] packed = ReadResult.gzip((text + "</rdf:RDF>").getBytes(UTF_8));
    for (int threads : List.of(1, 4)) {
      ReadResult result = new ReadResult(Map.of(), input(packed), threads);
      assertThat(result.statements()).hasSize(30_000).endsWith("urn:29999 type ex:Work");
      assertThat(result.warnings()).containsExactly("malformed IRI: in, line 29002: <urn:29000 x>");
      List<Input> cut = input(Arrays.copyOf(packed, packed.length - 100));
      assertThat(
              staged(
                  intake ->
                      new InputReader(Rules.bundled(), Map.of(), null, new Warnings())
                          .read(cut, intake, false, threads, Progress.NONE)
                          .errors()
                          .get(0)))
          .singleElement()
          .asString()
          .matches("in, line 2\\d{4}: the data ends too soon.*");
    }
  }

  private static List<Input> input(byte[] bytes) {
    return List.of(Input.of("in", new ByteArrayInputStream(bytes)));
  }

  private static String made(String syntax, int seed) {
    MadeDocuments maker = new MadeDocuments(seed);
    return switch (syntax) {
      case "rdf" -> maker.rdfXml(30);
      case "nt" -> maker.lines(200);
      default -> maker.turtle(80);
    };
  }

  /** How a reading ended, and each description that it staged. */
  private List<String> staged(Function<StatementIntake, String> reading) {
    try (StagingStore stage = new StagingStore(folder);
        StatementIntake intake =
            new StatementIntake(CODES, new IdTerms(""), stage, folder, new Warnings())) {
      List<String> all = new ArrayList<>(List.of(reading.apply(intake)));
      intake.seal();
      for (List<Stored> batch = stage.take(); batch != null; batch = stage.take()) {
        batch.forEach(one -> all.add(one.id() + " " + one.bytes() + " " + one.note()));
      }
      return all.stream().sorted().toList();
    }
  }
}
