package org.titledex.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.titledex.input.ReadResult.titled;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.statements.IriTerm;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;

/** Files, folders, archives and how a run ends. */
class InputReaderTest {
  @TempDir Path folder;

  @Test
  void aFolderIsReadInOrderOfNamePassingOverWhatIsNotRdf() throws IOException {
    write("b/large.dat", titled("b", "B").repeat(2));
    write("a.nt", titled("a", "A"));
    write("README.md", "# Export\nSee <http://example.org/>.");
    write("settings.json", "{\"rows\": [1, 2]}");
    write("feed.xml", "<feed xmlns='urn:feed'/>");
    write(
        "style.xsl",
        "<x:stylesheet version='1.0' xmlns:x='urn:xsl' xmlns:rdf='" + StatementSink.RDF + "'/>");
    write("._a.nt", "resource fork");
    Files.write(write("index/segments_2", ""), HexFormat.of().parseHex("3fd76c1708"));
    write("index/rules.jsonld", "{");
    Files.createSymbolicLink(folder.resolve("b/loop"), folder);
    ReadResult reading = ReadResult.of(folder, folder.resolve("a.nt"));
    assertThat(reading.statements())
        .containsExactly("ex:a title \"A\"", "ex:b title \"B\"", "ex:b title \"B\"");
    assertThat(reading.outcome)
        .extracting(
            InputReader.Outcome::files,
            InputReader.Outcome::passedOver,
            InputReader.Outcome::errors)
        .containsExactly(2L, 5L, List.of());
  }

  @Test
  void aNameLikeAnIndexsDoesNotHideAFolder() throws IOException {
    write("tapes/segments_2019/a.nt", titled("a", "A"));
    write("tapes/segments_b", titled("b", "B"));
    assertThat(ReadResult.of(folder).statements()).hasSize(2);
  }

  @Test
  void anEmptyFileInAFolderCountsIfItIsNamedLikeAnExport() throws IOException {
    for (String name : List.of("a.mrc", "b.xml", "c.JSON", "d.jsonl.gz", "_SUCCESS", "run.log")) {
      write(name, "");
    }
    assertThat(ReadResult.of(folder).outcome)
        .extracting(
            InputReader.Outcome::files,
            InputReader.Outcome::passedOver,
            InputReader.Outcome::errors)
        .containsExactly(4L, 2L, List.of());
  }

  @Test
  void anUnreadableFileAddsNothingAndTheOthersGoOn() throws IOException {
    Path bad =
        write("bad.ttl", ReadResult.TURTLE_START + "ex:a ex:title 'A' .\nex:a dc:title 'B' .");
    Path page = write("page.rdf", "<!DOCTYPE html><html><body>Not found</body></html>");
    write("good.nt", titled("c", "C"));
    Path missing = folder.resolve("missing.ttl");
    ReadResult reading = ReadResult.of(folder, missing);
    assertThat(reading.kept()).containsExactly("ex:c title \"C\"");
    assertThat(reading.outcome.errors())
        .containsExactly(
            bad + ", line 3: the prefix dc: is not declared",
            page + ": an HTML page, not RDF or MARC",
            missing + ": no such file or folder");
  }

  @Test
  void eachEntryOfAnArchiveIsADocument() throws IOException {
    Map<String, byte[]> entries =
        Map.of(
            "1.nt.gz", ReadResult.gzip(titled("a", "A").getBytes(UTF_8)),
            "2.ttl", "@prefix ex <oops> .".getBytes(UTF_8),
            "3.txt", "Read me".getBytes(UTF_8),
            "4.nt", titled("b", "B").getBytes(UTF_8));
    ReadResult reading = ReadResult.of("all.zip", ReadResult.zip(entries));
    assertThat(reading.kept()).containsExactly("ex:a title \"A\"", "ex:b title \"B\"");
    assertThat(reading.outcome.passedOver()).isOne();
    assertThat(reading.outcome.errors())
        .singleElement()
        .asString()
        .startsWith("all.zip/2.ttl, line 1: ");
    assertThat(
            ReadResult.of("notes.zip", ReadResult.zip(Map.of("a.txt", new byte[] {'a'}))).error())
        .isEqualTo("notes.zip: no RDF or MARC in this archive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample.ttl", "sample.rdf", "sample.jsonld", "sample.nt"})
  void aPackedFileCutShortIsAnError(String sample) throws IOException {
    byte[] content =
        (new String(ReadResult.sample(sample), UTF_8) + " \n".repeat(DocumentFormat.HEAD))
            .getBytes(UTF_8);
    for (byte[] packed : List.of(ReadResult.gzip(content), ReadResult.bzip2(content))) {
      for (int length : List.of(packed.length / 2, packed.length - 3)) {
        assertThat(ReadResult.of("cut", Arrays.copyOf(packed, length)).error()).startsWith("cut");
      }
    }
  }

  @Test
  void aZipCutAnywhereBeforeItsClosingRecordIsOneError() throws IOException {
    byte[] line = titled("a", "A").getBytes(UTF_8);
    byte[] zip = ReadResult.zip(Map.of("1.nt", line, "2.nt", line));
    for (int length = 4; length < zip.length - 22; length++) {
      assertThat(ReadResult.of("cut", Arrays.copyOf(zip, length)).outcome.errors())
          .as("at %d", length)
          .hasSize(1);
    }
  }

  @Test
  void relativeIrisDoNotDependOnWhereAFileLiesOrOnItsFormat() throws IOException {
    Path turtle = write("x/maps.ttl", "<#a> <http://example.org/in> <set> .");
    Path xml =
        write(
            "y/z/maps.rdf",
            ReadResult.XML_START
                + "<rdf:Description rdf:ID='a'><ex:in rdf:resource='set'/></rdf:Description></rdf:RDF>");
    Path json =
        write("maps.json", "{\"@id\": \"#a\", \"http://example.org/in\": {\"@id\": \"set\"}}");
    assertThat(ReadResult.of(turtle, xml, json).statements())
        .hasSize(3)
        .containsOnly("file:///maps#a in file:///set");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample.ttl", "sample.rdf", "sample.jsonld", "sample.nt"})
  void aFailingDestinationEndsTheRun(String sample) throws IOException {
    Files.write(folder.resolve("1"), ReadResult.sample(sample));
    Files.write(folder.resolve("2"), ReadResult.sample(sample));
    RuntimeException full = new UncheckedIOException(new IOException("No space left on device"));
    Destination failing =
        new Destination() {
          @Override
          public IriTerm term(String iri) {
            return new IriTerm(iri, IriTerm.TermUse.WANTED);
          }

          @Override
          public DocumentStatements open(String name, long order) {
            throw full;
          }
        };
    assertThatThrownBy(
            () -> reader().read(List.of(Input.of(folder)), failing, false, 2, Progress.NONE))
        .isSameAs(full);
  }

  @Test
  void progressReachesTheSizeOfTheFiles() throws IOException {
    long size =
        Files.size(write("a.nt", titled("a", "A")))
            + Files.size(write("b.txt", "x".repeat(200_000)));
    List<String> heard = new ArrayList<>();
    reader()
        .read(
            List.of(Input.of(folder)),
            ReadResult.of(),
            false,
            1,
            (stage, done, total) -> heard.add(done + "/" + total));
    assertThat(heard).endsWith(size + "/" + size);
  }

  private static InputReader reader() {
    return new InputReader(Rules.bundled(), Map.of(), null, new Warnings());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
