package org.titledex.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.Titledex;
import org.titledex.http.Served.Answer;
import org.titledex.http.server.ServerOptions;
import org.titledex.json.Urls;
import org.titledex.model.FilingBasis;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.SearchResult;
import org.titledex.model.TitleKind;

class QueriesTest extends OnShelf {
  private static final String EX = "http://example.org/";

  @Test
  void searchSaysWhichTitleMatchedAndWhere() {
    JsonNode hit = served.get("/api/v1/search?q=flame&explain=true").json().at("/hits/0");
    assertThat(hit.get("title").asText()).isEqualTo("The lamplighter's daughter : a novel");
    assertThat(hit.at("/matched/kind").asText()).isEqualTo("variant");
    assertThat(hit.at("/matched/highlights").toString()).isEqualTo("[{\"start\":9,\"end\":14}]");
    assertThat(hit.get("explanation")).isNotEmpty();
  }

  @Test
  void sortsFiltersAndPages() {
    String search = "/api/v1/search?sort=oldest&from_year=1955&limit=1";
    Answer first = served.get(search);
    Answer second = served.get(search + "&cursor=" + first.json().get("next").asText());
    assertThat(first.each("/hits", "date")).containsExactly("1960");
    assertThat(second.each("/hits", "date")).containsExactly("1984");
    assertThat(served.get("/api/v1/search?language=sv&language=ja").each("/hits", "id"))
        .containsExactlyInAnyOrder(EX + "isle", EX + "snow");
  }

  @Test
  void facetsAreCountedOnlyWhenAskedFor() {
    assertThat(served.get("/api/v1/search").json().get("facets")).isEmpty();
    assertThat(served.get("/api/v1/search?facets=true").json().get("facets")).hasSize(7);
    Answer two = served.get("/api/v1/search?facets=language,series");
    assertThat(two.json().get("facets")).hasSize(2);
    assertThat(two.each("/facets/series", "count")).containsExactly("3");
  }

  @Test
  void aHeadingLinksToItsRecordsUnderTheSameFilters() {
    Function<String, List<String>> linked =
        filter -> {
          String link =
              served.get("/api/v1/browse?from=collected" + filter).each("/entries", "link").get(0);
          return served.get("/api/v1/" + link).each("/hits", "id");
        };
    assertThat(linked.apply("")).containsExactlyInAnyOrder(EX + "poems-a", EX + "poems-b");
    assertThat(linked.apply("&to_year=1970")).containsExactly(EX + "poems-a");
  }

  @Test
  void browseTakesALocaleAndLeavesOutVariants() {
    assertThat(served.get("/api/v1/browse?from=w&locale=sv").each("/entries", "title"))
        .containsExactly("Wick and flame", "Ön i dimman", "雪の港");
    assertThat(served.get("/api/v1/browse?variants=false").each("/entries", "title"))
        .hasSize(4)
        .doesNotContain("Wick and flame");
    assertThat(served.get("/api/v1/alphabet?locale=sv").each("/letters", "label"))
        .containsSubsequence("Z", "Å", "Ä", "Ö");
  }

  @Test
  void seriesAndTheirVolumes() {
    assertThat(served.get("/api/v1/series?q=quay").each("/series", "count")).containsExactly("3");
    String volumes = "/api/v1/volumes?series=Quayside+library";
    assertThat(served.get(volumes).each("/hits", "number"))
        .containsExactly("v. 2", "v. 3", "v. 10");
    assertThat(served.get(volumes + "&from=3").each("/hits", "number"))
        .containsExactly("v. 3", "v. 10");
    assertThat(served.get(volumes + "&number=Bd.+10").each("/hits", "id"))
        .containsExactly(EX + "poems-a");
  }

  @Test
  void aRecordIsFoundByAMemberAndItsTitlesCarryTheirParts() {
    JsonNode record = served.get("/api/v1/records?id=" + EX + "lamp-1").json();
    assertThat(record.get("id").asText()).isEqualTo(EX + "lamp");
    assertThat(record.at("/titles/0/main").asText()).isEqualTo("lamplighter's daughter");
    assertThat(record.at("/titles/0/subtitles/0").asText()).isEqualTo("a novel");
  }

  @Test
  void suggestsAndGivesItsStatus() {
    assertThat(served.get("/api/v1/suggest?q=lampl").each("/suggestions", "id"))
        .contains(EX + "lamp");
    assertThat(served.get("/api/v1/status").json().get("records").asInt()).isEqualTo(5);
    assertThat(served.get("/api/v1/status").json().get("version").asText())
        .isEqualTo(Titledex.version());
  }

  @ParameterizedTest
  @CsvSource({
    "search?limit=0, 400, limit", "search?limit=101, 400, limit", "search?limit=ten, 400, limit",
    "search?to_year=99999999999, 400, to_year", "search?sort=best, 400, sort",
        "search?type=book, 400, type",
    "browse?kind=spine, 400, kind", "browse?variants=maybe, 400, variants",
        "browse?locale=da, 400, locale",
    "search?facets=colour, 400, facets", "search?q=a&q=b, 400, q", "search?q=caf%E9, 400, q",
    "search?cursor=forged, 400, cursor", "volumes?number=1, 400, series", "records, 400, id",
    "records?id=urn:none, 404, id", "serach, 404,"
  })
  void aFaultNamesItsParameter(String request, int status, String parameter) {
    served.get("/api/v1/" + request).isProblem(status, parameter);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100%", "%4", "%zz", "%-1"})
  void aMalformedEscapeIsRefused(String text) throws IOException {
    assertThat(served.raw("/api/v1/search?limit=1&q=" + text)).contains(" 400 ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"", "a AND (b", "*:*", "\\", "\0\r\n", "100%", "<script>", "a=b&c", "😀"})
  void noTextIsAnError(String text) {
    for (String route :
        List.of("search?q=", "suggest?q=", "series?q=", "browse?from=", "opensearch?q=")) {
      assertThat(served.get("/api/v1/" + route + Urls.encode(text)).status)
          .as(route)
          .isEqualTo(200);
    }
  }

  @Test
  void unescapedUtf8IsReadAsCurlSendsIt() throws IOException {
    String bytes = new String("雪の港".getBytes(UTF_8), ISO_8859_1);
    assertThat(served.raw("/api/v1/search?q=" + bytes)).contains(EX + "snow");
  }

  @Test
  void editionsAreGivenOnlyWhenGroupingIsAskedFor() {
    assertThat(served.get("/api/v1/search?q=poems").json().findValues("editions")).isEmpty();
    JsonNode hit = served.get("/api/v1/search?q=poems&group=work").json().at("/hits/0");
    assertThat(hit.at("/editions/count").asInt()).isEqualTo(1);
    assertThat(
            served
                .get("/api/v1/search?work=" + hit.at("/editions/work").asText())
                .each("/hits", "id"))
        .containsExactly(hit.get("id").asText());
    assertThat(served.get("/api/v1/search?work=nonesuch").each("/hits", "id")).isEmpty();
    assertThat(
            served
                .get("/api/v1/browse?group=work")
                .json()
                .at("/entries/0/records/0/editions/count")
                .asInt())
        .isEqualTo(1);
    served.get("/api/v1/search?group=author").isProblem(400, "group");
  }

  @Test
  void emptyAndUnknownParametersAreIgnored() {
    assertThat(served.get("/api/v1/search?q=&limit=&type=&cursor&_=17").each("/hits", "id"))
        .hasSize(5);
  }

  @Test
  void theOpenApiDocumentListsOnlyRealRoutesAndAllTheWords() {
    JsonNode document = served.get("/api/v1/openapi.json").json();
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      String allowed =
          served
              .send("OPTIONS", "/api/v1" + path.getKey(), "")
              .header("Allow")
              .toLowerCase(Locale.ROOT);
      assertThat(path.getValue().fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder(allowed.replace(", head, options", "").split(", ", -1));
    }
    Map<String, Object[]> words =
        Map.of(
            "RecordType",
            RecordType.values(),
            "TitleKind",
            TitleKind.values(),
            "Link/properties/rel",
            Link.Rel.values(),
            "Title/properties/filing_basis",
            FilingBasis.values(),
            "SearchResult/properties/match",
            SearchResult.Match.values());
    words.forEach(
        (schema, values) ->
            assertThat(document.at("/components/schemas/" + schema + "/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Stream.of(values).map(Object::toString).toList()));
  }

  @Test
  void theFieldsThatTheShelfLacksMatchTheDocumentToo(@TempDir Path folder) {
    String turtle =
        """
        @prefix crm: <http://www.cidoc-crm.org/cidoc-crm/> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        @prefix rico: <https://www.ica.org/standards/RiC/ontology#> .
        <urn:fonds> a rico:RecordSet ; rico:title "Harbour board papers" .
        <urn:file> a rico:Record ; rico:title "Correspondence" ; rico:isOrWasIncludedIn <urn:fonds> .
        """;
    try (Titledex archive = Titledex.open(folder);
        Served other = new Served(archive, new ServerOptions())) {
      archive.index(
          new IndexRequest(
              List.of(Input.of("archive", new ByteArrayInputStream(turtle.getBytes(UTF_8))))));
      assertThat(other.get("/api/v1/records?id=urn:file").each("/links", "rel")).contains("partOf");
      assertThat(
              other
                  .get("/api/v1/search?part_of=urn:fonds")
                  .json()
                  .at("/hits/0/part_of/title")
                  .asText())
          .isEqualTo("Harbour board papers");
    }
  }
}
