package org.titledex.input.jsonld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.ReadResult.CONTEXT;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.ReadResult;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;
import org.titledex.model.Input;

class JsonLdTest {
  private static final String A = "{" + CONTEXT + ", '@id': 'ex:a', 'title': 'A'}";
  private static final String B = "{" + CONTEXT + ", '@id': 'ex:b', 'title': 'B'}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[" + A + ", " + B + "]",
        A + "\n\n" + B + "\n",
        A + B,
        "{'index': {}}\n" + A + "\n{'index': {}}\n" + B,
        "{'total': 2, 'hits': {'hits': [{'_source': " + A + "}, {'_source': " + B + "}]}}",
        "{"
            + CONTEXT
            + ", '@graph': [{'@id': 'ex:a', 'title': 'A'}, {'@id': 'ex:b', 'title': 'B'}]}",
        "{'@graph': [{'@id': 'ex:a', 'title': 'A'}, {'@id': 'ex:b', 'title': 'B'}], "
            + CONTEXT
            + "}",
        "{" + CONTEXT + ", '@id': 'ex:a', 'title': 'A', 'unwanted': {'@id': 'ex:b', 'title': 'B'}}",
        "[{'@id': 'urn:graph', '@graph': ["
            + A
            + ", {'@id': 'http://example.org/b', 'http://example.org/title': 'B'}]}]"
      })
  void findsRecordsHoweverTheyAreWrapped(String json) {
    ReadResult reading = read(json);
    assertThat(reading.statements()).containsExactly("ex:a title \"A\"", "ex:b title \"B\"");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void blankNodeLabelsHoldForADocumentButNotAcrossLines() {
    String node = "{" + CONTEXT + ", '@id': '_:t', 'title': 'T'}";
    assertThat(read("[" + node + "," + node + "]").statements())
        .containsExactly("_:1 title \"T\"", "_:1 title \"T\"");
    assertThat(read(node + "\n" + node).statements())
        .containsExactly("_:1 title \"T\"", "_:2 title \"T\"");
  }

  @Test
  void readsListsReversesNumbersAndBadTags() {
    ReadResult reading =
        read(
            "{"
                + CONTEXT
                + ", '@id': 'ex:a', 'parts': {'@list': [7]}, '@reverse': {'cites': {'@id': 'ex:b'}}, 'title': {'@value': 'A', '@language': 'en_US'}}");
    assertThat(reading.statements())
        .containsExactly(
            "ex:a parts _:1",
            "_:1 first \"7\"",
            "_:1 rest " + StatementSink.RDF + "nil",
            "ex:b cites ex:a",
            "ex:a title \"A\"@en-us");
    assertThat(reading.warnings()).singleElement().asString().startsWith("malformed language tag");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'title': ",
        "{" + CONTEXT + ", '@type': 5}",
        "{'@id': 'urn:c', '@type': 'Book', 'title': 'C'}"
      })
  void aBadLineOfJsonLinesCostsThatLine(String bad) {
    ReadResult reading = read(A + "\n" + bad + "\n" + B);
    assertThat(reading.statements()).hasSize(2);
    assertThat(reading.warnings()).singleElement().asString().contains("left out: in, line 2: ");
  }

  @Test
  void readsARelativeBaseANullLanguageAndWholeNumbersWithAPoint() {
    String context = CONTEXT.replace("{", "{'@base': 'recs/', ");
    String rest =
        ", '@id': 'a', 'title': {'@value': 'A', '@language': null}, 'n': [1999.0, 2e3, 1.5, 1e9999999999]}";
    assertThat(read("{" + context + rest).statements())
        .containsExactlyInAnyOrder(
            "file:///recs/a title \"A\"",
            "file:///recs/a n \"1999\"",
            "file:///recs/a n \"2000\"",
            "file:///recs/a n \"1e9999999999\"",
            "file:///recs/a n \"1.5\"");
  }

  @Test
  void aFaultIsNamedByLineAndCause() {
    assertThat(read("[" + A + ",\n" + B + ",\n{'title' 'C'}]").error())
        .startsWith("in, line 3: ")
        .contains("colon");
    assertThat(read("{'@id': 'urn:a', '@type': 'Book', 'title': 'A'}").error())
        .contains("no @context");
    assertThat(read("{'rows': []}").error()).contains("not JSON-LD");
  }

  @Test
  void arraysLargerThanAnyRecordAreReadRecordByRecord() {
    int count = DocumentLimits.RECORD_VALUES / 100 + 50;
    String filler = ", 'nothing': [" + "null,".repeat(100) + "null]}";
    String nodes =
        String.join(",", Collections.nCopies(count, "{'@id': 'ex:a', 'title': 'Å'" + filler));
    assertThat(read("{" + CONTEXT + ", '@graph': [" + nodes + "]}").statements()).hasSize(count);
    assertThat(read("{'@graph': [" + nodes + "], " + CONTEXT + "}").statements())
        .hasSize(count)
        .containsOnly("ex:a title \"Å\"");
    assertThat(
            read("{'data': {'items': [" + nodes.replace("{", "{" + CONTEXT + ",") + "]}}")
                .statements())
        .hasSize(count);
    String aliased = CONTEXT.replace("{", "{'all': '@graph', ");
    assertThat(read("{" + aliased + ", 'all': [" + nodes + "]}").statements()).hasSize(count);
    assertThat(read("{" + CONTEXT + ", 'parts': [" + nodes + "]}").error())
        .contains("one JSON record");
  }

  @Test
  void anUnknownContextIsRefusedUntilACopyIsGiven(@TempDir Path folder) throws IOException {
    String url = "https://museum.invalid/context.json";
    String json = "{\"@context\": \"" + url + "\", \"@id\": \"ex:a\", \"title\": \"A\"}";
    assertThat(ReadResult.of(json).error()).contains("line 1", url, "--context URL=FILE");

    List<Input> inputs = List.of(Input.of(Files.writeString(folder.resolve("a.json"), json)));
    Path copy = folder.resolve("context.json");
    assertThat(new ReadResult(Map.of(url, copy), inputs).error()).contains(copy + ": no such file");
    Files.writeString(copy, "\uFEFF{" + CONTEXT + "}");
    assertThat(new ReadResult(Map.of(url, copy), inputs).statements())
        .containsExactly("ex:a title \"A\"");
  }

  @Test
  void aContextNamedByAFileUrlIsNotRead(@TempDir Path folder) throws IOException {
    URI copy = Files.writeString(folder.resolve("context.json"), "{" + CONTEXT + "}").toUri();
    assertThat(
            read("{'@context': {'@version': 1.1, '@import': '" + copy + "'}, 'title': 'A'}")
                .error())
        .contains("unknown JSON-LD context");
  }

  static ReadResult read(String json) {
    return ReadResult.of(json.replace('\'', '"'));
  }
}
