package org.titledex.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.http.Served.Answer;
import org.titledex.json.Urls;

class ReconciliationTest extends OnShelf {
  private static final String SERVICE = "/api/v1/reconcile";

  @Test
  void theManifestLeadsToServicesThatAnswer() {
    JsonNode manifest = served.get(SERVICE).json();
    assertThat(manifest.get("versions").toString()).contains("0.2");
    assertThat(manifest.at("/view/url").asText())
        .isEqualTo(served.server.address() + "?view=record&id={{id}}");
    Function<String, String> url =
        kind ->
            manifest.at("/suggest/" + kind + "/service_url").asText()
                + manifest.at("/suggest/" + kind + "/service_path").asText();
    assertThat(served.get(url.apply("entity") + "?prefix=colle").each("/result", "name"))
        .contains("Collected poems");
    assertThat(served.get(url.apply("property") + "?prefix=Cr").each("/result", "id"))
        .containsExactly("creator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      The Lamplighter’s Daughter |               |       | lamp    | true
      lamplighter's daughter     | Tabitha Orwin | c1951 | lamp    | true
      Wick and flame             |               |       | lamp    | true
      on i dimman                |               |       | isle    | true
      http://example.org/lamp-1  |               |       | lamp    | true
      lamplighter                |               |       | lamp    | false
      The lamplihgter's daughter |               |       | lamp    | false
      The lamplighter's daughter | Tabitha Jones |       | lamp    | false
      The lamplighter's daughter |               | 2001  | lamp    | false
      Collected poems            |               |       | poems   | false
      Collected poems            | Marlin        |       | poems   | false
      Collected poems            | H. Marlin     |       | poems-b | true
      Collected poems            | Marlin, Edith |       | poems-a | true
      Collected poems            |               | 1984  | poems-b | true
      """)
  void aMatchIsClaimedOnlyWhenItFitsAndHasNoRival(
      String title, String creator, String date, String first, boolean match) {
    String query =
        "{'q0': {'query': 'TITLE', 'limit': 1, 'properties': [{'pid': 'creator', 'v': ['%s']}, {'pid': 'date', 'v': '%s'}]}}"
            .formatted(Objects.toString(creator, ""), Objects.toString(date, ""));
    JsonNode result =
        post(query.replace('\'', '"').replace("TITLE", title)).json().at("/q0/result");
    assertThat(result).hasSize(1);
    assertThat(result.at("/0/id").asText()).startsWith("http://example.org/" + first);
    assertThat(result.at("/0/match").asBoolean()).isEqualTo(match);
  }

  @Test
  void getAndPostAgreeAndOneBadCellCostsNoOther() {
    String batch =
        "{\"a\": {\"query\": \"雪の港\", \"type\": \"work\"}, \"b\": {\"query\": \"雪の港\", \"type\": [\"object\"]}, \"c\": {\"query\": \""
            + "x".repeat(9000)
            + "\"}}";
    Answer answer = post(batch);
    assertThat(answer.each("/a/result", "name")).containsExactly("雪の港");
    assertThat(answer.each("/b/result", "name")).isEmpty();
    assertThat(answer.json().at("/c/error").asText()).isNotEmpty();
    assertThat(served.get(SERVICE + "?queries=" + Urls.encode(batch)).body).isEqualTo(answer.body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "{",
        "[]",
        "{} {}",
        "{'a': 1}",
        "{'a': {}}",
        "{'a': {'query': []}}",
        "{'a': {'query': 'x', 'limit': 0}}"
      })
  void aMalformedBatchIsRefused(String batch) {
    post(batch.replace('\'', '"')).isProblem(400, "queries");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'type': 'Q571'",
        "'type': ['http://schema.org/Book', 'work', 'instance']",
        "'type': {'id': 'book'}, 'type_strict': 'should'"
      })
  void anUnknownTypeOrPropertyCostsOnlyItsHint(String type) {
    String query =
        "{'a': {'query': 'Collected poems', %s, 'properties': [{'pid': 'colour', 'v': 1}, {'v': 'x'}, {'pid': 'creator', 'v': 'H. Marlin'}]}}";
    JsonNode first = post(query.formatted(type).replace('\'', '"')).json().at("/a/result/0");
    assertThat(first.get("id").asText()).isEqualTo("http://example.org/poems-b");
    assertThat(first.get("match").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://example.org/lamp", " http://example.org/lamp-1 "})
  void entitySuggestAnswersAnIri(String iri) {
    assertThat(served.get(SERVICE + "/entities?prefix=" + Urls.encode(iri)).each("/result", "id"))
        .containsExactly("http://example.org/lamp");
  }

  @Test
  void batchesAreLimitedInCountDepthAndSize() {
    int limit = served.get(SERVICE).json().get("batchSize").asInt();
    Function<Integer, String> batch =
        size ->
            IntStream.range(0, size)
                .mapToObj("\"q%d\": {\"query\": \"poems\"}"::formatted)
                .collect(Collectors.joining(",", "{", "}"));
    assertThat(post(batch.apply(limit)).json()).hasSize(limit);
    post(batch.apply(limit + 1)).isProblem(413, "queries");
    post("[".repeat(20_000)).isProblem(400, "queries");
    post("x".repeat(140_000)).isProblem(413, "body");
  }

  private Answer post(String batch) {
    return served.send(
        "POST",
        SERVICE,
        "queries=" + Urls.encode(batch),
        "Content-Type",
        "application/x-www-form-urlencoded");
  }
}
