package org.titledex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.TestCatalog;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AskingTest {
  private Path index;

  @BeforeAll
  void build(@TempDir Path folder) throws IOException {
    index = folder.resolve("index");
    assertThat(
            CommandRun.of("index", "--index", index, "--locales", "sv", CommandRun.shelf(folder))
                .status)
        .isZero();
  }

  private CommandRun ask(String words) {
    return CommandRun.of(
        Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--index", index)).toArray());
  }

  @Test
  void searchSaysWhatMatchedAndWhy() {
    assertThat(ask("search --explain wick and flame").out())
        .containsPattern("The lamplighter's daughter : a novel +Orwin, Tabitha +1951")
        .contains(
            "matched variant title: Wick and flame",
            "series: Quayside library ; v. 2",
            "    - ",
            "1 of 1 record.");
    assertThat(ask("search lamplihgter's").out()).startsWith("Showing results for: lamplighter");
    assertThat(ask("search lamplighter's daughter xylophone").out())
        .contains("Set aside: xylophone");
    assertThat(ask("search @qqqqqq").out()).isEqualToIgnoringNewLines("No records found.");
  }

  @Test
  void searchSortsFiltersAndPages() throws IOException {
    String search = "search --sort date --from-year 1955 --type instance --limit 1 ";
    CommandRun first = ask(search + "--facets decade");
    assertThat(first.out()).contains("1984", "1 of 2 records.", "decade: ");
    String cursor = first.err().strip().replace("More: ", "");
    assertThat(ask(search + "--json " + cursor).json().at("/hits/0/date").asText())
        .isEqualTo("1960");
  }

  @Test
  void editionsAreGroupedAndListedOnRequest(@TempDir Path folder) throws IOException {
    String edition =
        ":e%d a bf:Instance, bf:Text; bf:title [bf:mainTitle \"Tide tables\"]; bf:editionStatement \"%<d. ed.\"; bf:contribution [bf:agent [rdfs:label \"Hale, Rob\"]] .\n";
    Path file =
        Files.writeString(
            folder.resolve("tides.ttl"),
            TestCatalog.PREFIXES + edition.formatted(2) + edition.formatted(3));
    Path tides = folder.resolve("index");
    CommandRun.of("index", "--index", tides, file);
    String grouped = CommandRun.of("search", "--index", tides, "--group", "work", "tide").out();
    assertThat(grouped).contains("2 editions: --work ", "1 of 1 work.");
    String work =
        grouped.substring(grouped.indexOf("--work ") + 7).lines().findFirst().orElseThrow();
    assertThat(CommandRun.of("search", "--index", tides, "--work", work, "--format", "book").out())
        .contains("book; 2. ed.", "book; 3. ed.", "2 of 2 records.");
    assertThat(CommandRun.of("browse", "--index", tides, "--group", "work").out())
        .contains("Hale, Rob: 2 editions, --work " + work);
  }

  @Test
  void browseShowsSeeReferences() throws IOException {
    assertThat(ask("browse --locale sv w").out())
        .containsSubsequence("Wick and flame", "see: The lamplighter's daughter", "Ön i dimman");
    assertThat(ask("browse --no-variants --json").json().get("entries")).hasSize(4);
  }

  @Test
  void seriesAreFoundListedAndLookedUp() throws IOException {
    assertThat(ask("series quay").out()).containsPattern("Quayside library +3");
    assertThat(ask("series --volumes Quayside library").out())
        .containsSubsequence("Numbers 2 to 10: 6 missing", "v. 2", "v. 3", "not held: ", "v. 10");
    assertThat(ask("series --json --number 10 Quayside library").json().at("/hits/0/id").asText())
        .isEqualTo("http://example.org/poems-a");
  }

  @Test
  void suggestRecordAndStatus() throws IOException {
    assertThat(ask("suggest 雪").out()).contains("雪の港");
    assertThat(ask("record http://example.org/lamp-1").out())
        .contains("files as: lamplighter's", "Wick and flame", "9780306406157");
    assertThat(ask("status").out()).contains("Records  5");
    assertThat(ask("status --json").json().get("records").asInt()).isEqualTo(5);
    ask("record urn:none").failedWith(1, "urn:none");
  }

  @ParameterizedTest
  @CsvSource({
    "serach x, is not a command",
    "search --expalin, did you mean --explain",
    "search --limit 0, limit",
    "search --limit many, --limit",
    "search --sort best, --sort",
    "search --colour, --colour",
    "browse --locale da, --locales",
    "series --volumes, name the series",
    "record, IRI",
    "index, PATH",
    "index - -, only once",
    "index --context x a.ttl, URL=FILE",
    "index --shards 2 a.ttl, --solr",
    "status --solr http://127.0.0.1:1/solr, --index",
    "serve --port 70000, --port",
    "serve --locales da, rebuild"
  })
  void wrongUsageIsOneLineAndStatusTwo(String words, String advice) {
    ask(words).failedWith(2, advice);
  }

  @Test
  void aPasswordIsNotTakenFromAnArgumentNorRepeated() {
    CommandRun run = CommandRun.of("status", "--solr", "http://solr:sesame@127.0.0.1:1/solr");
    run.failedWith(2, "--solr-credentials");
    assertThat(run.err()).doesNotContain("sesame");
  }

  @Test
  void helpListsEveryCommandAndEachHasItsOwn() {
    List<String> commands =
        List.of(
            "index serve search suggest browse series record status check delete rebuild backup"
                .split(" ", -1));
    assertThat(CommandRun.of("--help").out()).contains(commands);
    for (String command : commands) {
      assertThat(CommandRun.of(command, "--help").out()).contains("Usage: titledex " + command);
    }
    assertThat(CommandRun.of("--version").out()).startsWith("titledex ");
    assertThat(CommandRun.of().status).isEqualTo(2);
  }
}
