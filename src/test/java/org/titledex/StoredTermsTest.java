package org.titledex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Manifest;
import org.titledex.index.RecordDocuments;
import org.titledex.index.Scheme;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;
import org.titledex.rules.Rules;

/**
 * A query finds a record only if today's code makes the terms that the index's did. This compares
 * every term and key of some samples with those recorded for the format.
 *
 * <p>While a format is not released, record them again with {@code rm testdata/formats/2.terms; mvn
 * test -Dtest=StoredTermsTest}. Once it is, a difference needs a new format. The rule files are
 * then those of the format's fixture, since every index keeps its own.
 */
class StoredTermsTest {
  private static final Path FORMATS = Path.of("testdata/formats");
  private static final List<String> LOCALES = List.of("sv", "es", "zh");
  private static final String FULLER_RECORDS =
      """
      :set a bf:Work; bf:language lang:eng; bf:contribution [bf:agent [rdfs:label "O'Brien, Seán"]];
        bf:title [a bf:Title; bf:mainTitle "The works"; bf:partNumber "Volume two"; bf:partName "Letters"],
          [a bf:VariantTitle; bf:mainTitle "Collected letters"] .
      :print a bf:Instance; bf:instanceOf :set; bf:editionStatement "2nd ed.";
        bf:provisionActivity [a bf:Publication; bf:date "1851"; bflc:simpleAgent "Harbour Press"];
        bf:identifiedBy [a bf:Isbn; rdf:value "0-306-40615-2"], [a bf:Lccn; rdf:value "85-2"] .
      [] a schema:Book; schema:name "Poems"; schema:author [schema:name "Ames"]; schema:numberOfPages 90 .
      [] a schema:Book; schema:name "Poems"; schema:author [schema:name "Ames"]; schema:numberOfPages 412 .
      """;

  @TempDir Path folder;

  @Test
  void termsAndKeysAreThoseOfTheFormat() throws IOException {
    Path recorded = FORMATS.resolve(Manifest.FORMAT + ".terms");
    List<String> made = termsOfTheSamples();
    if (!Files.exists(recorded)) {
      Files.write(recorded, made);
      fail("%s was missing, and has been recorded; commit it", recorded);
    }
    List<String> expected = Files.readAllLines(recorded);
    assertThat(without(made, expected))
        .as("old indexes would stop matching; they have %s", without(expected, made))
        .isEmpty();
    assertThat(without(expected, made)).as("no longer made").isEmpty();
  }

  @Test
  void everyStemmerHasASample() throws IOException {
    assertThat(samples().stream().map(sample -> sample.get(0)))
        .containsAll(
            Scheme.of(manifest()).rules().rows("analyzers/stemmers.txt").stream()
                .map(row -> row.cell(0).split(",", -1)[0])
                .toList());
  }

  private List<String> termsOfTheSamples() throws IOException {
    List<List<String>> samples = samples();
    String turtle =
        IntStream.range(0, samples.size())
            .mapToObj(i -> turtleOf(i, samples.get(i)))
            .collect(Collectors.joining("\n", FULLER_RECORDS, ""));
    RecordDocuments documents = Scheme.of(manifest()).documents();
    List<String> lines = new ArrayList<>();
    try (Titledex index = TestCatalog.of(folder, turtle)) {
      for (Hit hit : index.search(new SearchRequest("").limit(100)).hits()) {
        Document document =
            documents.of(hit.id(), new byte[0], index.record(hit.id()).orElseThrow());
        String name = hit.id().replace(TestCatalog.BASE, "") + " ";
        lines.add(name + "#rank " + document.rank());
        document
            .terms()
            .forEach((field, terms) -> lines.add(name + field.name() + " " + shown(field, terms)));
        document.phrases().forEach((field, runs) -> lines.add(name + field.name() + " " + runs));
      }
      assertThat(index.status().records()).isEqualTo(samples.size() + 3);
    }
    return lines.stream().sorted().toList();
  }

  private static Manifest manifest() {
    Path fixture = FORMATS.resolve(Integer.toString(Manifest.FORMAT));
    if (!Files.exists(fixture)) {
      return Manifest.of(Rules.bundled(), LOCALES);
    }
    try (Engine engine = new LuceneEngine(fixture);
        Snapshot snapshot = engine.snapshot(Duration.ofMinutes(1))) {
      return Manifest.of(Manifest.read(snapshot.manifest()).keptRules(Rules.bundled()), LOCALES);
    }
  }

  private static List<List<String>> samples() throws IOException {
    return Files.readAllLines(FORMATS.resolve("samples.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  private static String turtleOf(int number, List<String> sample) {
    String tag = sample.get(0).equals("-") ? "" : "@" + sample.get(0);
    String series =
        sample.size() < 3
            ? ""
            : "; bf:relation [bf:relationship rel:series; bf:associatedResource [a bf:Series; bf:title [bf:mainTitle \"%s\"%s]]%s]"
                .formatted(
                    sample.get(2),
                    tag,
                    sample.size() < 4 ? "" : "; bf:seriesEnumeration \"" + sample.get(3) + "\"");
    return ":%02d-%s a bf:Work; bf:title [bf:mainTitle \"%s\"%s]%s ."
        .formatted(number, sample.get(0), sample.get(1), tag, series);
  }

  private static String shown(Field field, List<BytesRef> terms) {
    boolean text = field.kind() == Field.FieldKind.TERMS || field.kind() == Field.FieldKind.FACET;
    return terms.stream()
        .map(
            term ->
                text
                    ? term.utf8ToString().replaceAll("\\R|\\p{Cc}", "?")
                    : HexFormat.of().formatHex(term.bytes, term.offset, term.offset + term.length))
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private static List<String> without(List<String> lines, List<String> others) {
    Set<String> leftOut = Set.copyOf(others);
    return lines.stream().filter(line -> !leftOut.contains(line)).limit(10).toList();
  }
}
