package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.titledex.Settings;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BrowseRequest;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.SearchRequest;
import org.titledex.model.SeriesRequest;
import org.titledex.model.SuggestRequest;
import org.titledex.model.VolumesRequest;

/** A call to Solr costs much the same whatever it asks, so their number is a request's cost. */
@NeedsCluster
class SolrCallsTest {
  private static final String NAME = TestCluster.newName();
  private static final List<String> OPENINGS =
      List.of(
          "Harbours", "Herons", "The marshes", "Tides", "Timber", "Tin mines", "Tiles", "Weirs");
  private static final List<String> PLACES =
      List.of(
          "Kent Essex Devon Norfolk Sussex Dorset Fife Gwent Angus Antrim Powys Orkney"
              .split(" ", -1));

  private static CallCounter counter;
  private static Titledex embedded;
  private static Titledex solr;

  @BeforeAll
  static void index(TestCluster cluster, @TempDir Path folder) throws IOException {
    Duration ample = Duration.ofMinutes(1);
    embedded = Titledex.open(Settings.folder(folder).queryTime(ample));
    embedded.index(TestCatalog.request(catalog()));
    try (Titledex writer = Titledex.open(Settings.solr(cluster.nodes(), NAME).layout(2, 1))) {
      writer.index(TestCatalog.request(catalog()));
    }
    counter = new CallCounter(cluster.nodes().get(0));
    solr = Titledex.open(Settings.solr(List.of(counter.url()), NAME).queryTime(ample));
  }

  @AfterAll
  static void drop(TestCluster cluster) {
    embedded.close();
    solr.close();
    counter.close();
    cluster.drop(NAME);
  }

  static Stream<Arguments> requests() {
    String second = embedded.browse(browse("Herons")).next();
    String back = embedded.browse(browse("Tin")).previous();
    return Stream.of(
        costs(0, "the alphabet", index -> index.alphabet(null)),
        costs(2, "browse from the top", index -> index.browse(browse(""))),
        costs(2, "browse from a title", index -> index.browse(browse("Herons of Kent"))),
        costs(3, "browse from an article", index -> index.browse(browse("The marshes of"))),
        costs(2, "the next page", index -> index.browse(browse("").cursor(second))),
        costs(6, "the page before", index -> index.browse(browse("").cursor(back))),
        costs(
            2,
            "a volume",
            index -> index.volumes(new VolumesRequest("Coastal papers").number("14"))),
        costs(4, "a series' volumes", index -> index.volumes(new VolumesRequest("Coastal papers"))),
        costs(3, "series by name", index -> index.series(new SeriesRequest("coastal"))),
        costs(
            2,
            "a keystroke in a title",
            index -> index.suggest(new SuggestRequest("herons of ke"))),
        costs(5, "a first keystroke", index -> index.suggest(new SuggestRequest("t"))),
        costs(1, "a known item", index -> index.search(new SearchRequest("herons of kent"))),
        costs(2, "its results page", index -> index.search(page("herons of kent"))),
        costs(4, "a common word's page", index -> index.search(page("tides"))),
        costs(2, "the page of everything", index -> index.search(page(""))),
        costs(
            3,
            "reconciling a title",
            index -> index.reconcile(new ReconcileRequest("Tides of Kent"))),
        costs(7, "a slip", index -> index.search(new SearchRequest("herosn of kent"))),
        costs(
            23,
            "a rough query",
            index -> index.search(new SearchRequest("brids herosn kent pdf"))));
  }

  /** What is kept for each commit is dropped now and then, so the least of three tries counts. */
  @ParameterizedTest(name = "{1}")
  @MethodSource("requests")
  void takesNoMoreThan(int calls, String request, Function<Titledex, ?> ask) {
    Object answer = ask.apply(embedded);
    Runnable onSolr =
        () -> assertThat(ask.apply(solr)).usingRecursiveComparison().isEqualTo(answer);
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < 3 && least > calls; i++) {
      least = Math.min(least, counter.during(onSolr));
    }
    assertThat(least).as(request).isLessThanOrEqualTo(calls);
  }

  @Test
  void theCounterSeesEveryCall() {
    assertThat(counter.during(() -> solr.record(TestCatalog.BASE + "work1"))).isEqualTo(1);
  }

  private static Arguments costs(int calls, String request, Function<Titledex, ?> ask) {
    return Arguments.of(calls, request, ask);
  }

  private static BrowseRequest browse(String from) {
    return new BrowseRequest(from).limit(20).groupByWork(true);
  }

  private static SearchRequest page(String query) {
    return new SearchRequest(query)
        .limit(20)
        .groupByWork(true)
        .facets(List.of("language", "decade", "series"));
  }

  /** Each opening with each place, and the tides in five editions; one in two is in a series. */
  private static String catalog() {
    String record =
        """
        :work%1$d a bf:Work ; bf:language lang:eng ; bf:title [ a bf:Title ; bf:mainTitle "%2$s of %3$s" ] .
        :instance%1$d a bf:Instance ; bf:instanceOf :work%1$d ; %4$s
          bf:provisionActivity [ a bf:Publication ; bf:date "%5$d" ] .
        """;
    int titles = OPENINGS.size() * PLACES.size();
    return IntStream.range(0, titles + 4 * PLACES.size())
        .mapToObj(
            i ->
                record.formatted(
                    i,
                    i < titles ? OPENINGS.get(i / PLACES.size()) : "Tides",
                    PLACES.get(i % PLACES.size()),
                    i % 2 == 0 ? "bf:seriesStatement \"Coastal papers ; no. " + i + "\" ;" : "",
                    1850 + i))
        .collect(Collectors.joining());
  }
}
