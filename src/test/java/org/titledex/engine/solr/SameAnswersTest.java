package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Settings;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Filters;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchRequest.Sort;
import org.titledex.model.SearchResult;
import org.titledex.model.SeriesRequest;
import org.titledex.model.SuggestRequest;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;

/** Everything that Titledex is asked, it answers alike from a folder and from a cluster. */
@NeedsCluster
class SameAnswersTest {
  private final TestCluster cluster;
  private final String name = TestCluster.newName();
  private Titledex embedded;
  private Titledex solr;

  SameAnswersTest(TestCluster cluster) {
    this.cluster = cluster;
  }

  @Test
  void throughIndexingUpdatesALostNodeRebuildAndReplacement(@TempDir Path folder)
      throws InterruptedException {
    embedded = Titledex.open(folder);
    solr =
        Titledex.open(
            Settings.solr(cluster.nodes(), name).layout(2, 2).queryTime(Duration.ofMinutes(1)));
    try {
      same(
          index ->
              index.index(new IndexRequest(List.of(Input.of(Path.of("testdata", "catalog"))))));
      same(index -> index.index(TestCatalog.request(reports(1, 60, "Tidal"))));
      assertThat(same(index -> index.search(new SearchRequest("tidal esutaries"))).corrected())
          .isEqualTo("tidal estuaries");
      askEverything(6);
      askRoughly();

      cluster.order("stop", 1);
      try {
        same(index -> index.index(TestCatalog.request(reports(50, 70, "Brackish"))));
        same(
            index ->
                index.delete(List.of(TestCatalog.BASE + "work7", TestCatalog.BASE + "instance8")));
        assertThat(same(index -> index.record(TestCatalog.BASE + "work7")).isPresent()).isFalse();
        askEverything(17);
      } finally {
        cluster.restart(1);
      }

      same(index -> index.rebuild(List.of("sv", "en"), Progress.NONE));
      askEverything(29);
      same(index -> index.index(TestCatalog.request(reports(1, 9, "Frozen")).replace(true)));
      assertThat(same(Titledex::status).records()).isEqualTo(9);
      askEverything(4);
    } finally {
      embedded.close();
      solr.close();
      cluster.drop(name);
    }
  }

  /** Every kind of reading, and every page of the longest query that is allowed. */
  private void askRoughly() {
    for (String typed :
        List.of(
            "the tidal estuaries 3 pdf",
            "Tid. Estuar. 3",
            "tidal estua",
            "tydal estuarys 4",
            "Reed, A. (1930). Tidal estuaries 3. Fenmoor Press.")) {
      assertThat(same(index -> index.search(new SearchRequest(typed).explain(true))).hits())
          .isNotEmpty();
    }
    String longest =
        IntStream.range(0, 400)
            .mapToObj(i -> "q" + Integer.toString(i + 36, 36))
            .collect(Collectors.joining(" "));
    String wordy =
        IntStream.range(0, 45)
            .mapToObj(
                i ->
                    ":wordy%1$d dct:title \"Wordy %1$d\"; dct:abstract \"%2$s\" .\n"
                        .formatted(i, longest))
            .collect(Collectors.joining());
    same(index -> index.index(TestCatalog.request(wordy)));
    List<SearchResult> pages =
        same(
            index ->
                pages(
                    cursor -> index.search(new SearchRequest(longest).limit(20).cursor(cursor)),
                    SearchResult::next));
    assertThat(pages).extracting(page -> page.hits().size()).containsExactly(20, 20, 5);
    assertThat(pages.get(0).match()).isEqualTo(SearchResult.Match.ALL);
  }

  /** Pages through the titles and series, and asks for one title in so many in every way. */
  private void askEverything(int oneIn) {
    same(Titledex::status);
    same(index -> index.alphabet(null));
    List<BrowsePage> pages =
        same(
            index ->
                pages(
                    cursor -> index.browse(new BrowseRequest("").limit(40).cursor(cursor)),
                    BrowsePage::next));
    List<BrowsePage.Heading> headings =
        pages.stream().flatMap(page -> page.entries().stream()).toList();
    assertThat(headings).isNotEmpty();
    for (String language : List.of("fr", "en")) {
      same(
          index ->
              pages(
                  cursor ->
                      index.browse(
                          new BrowseRequest("Tz")
                              .filters(new Filters().language(language))
                              .limit(25)
                              .cursor(cursor)),
                  BrowsePage::previous));
    }
    for (int i = 0; i < headings.size(); i += oneIn) {
      String title = headings.get(i).title();
      String id = headings.get(i).records().get(0).id();
      assertThat(same(index -> index.search(new SearchRequest(title))).hits()).isNotEmpty();
      same(
          index ->
              index.search(
                  new SearchRequest(title.replaceFirst("(\\p{L}{3})(\\p{L})(\\p{L})", "$1$3$2"))));
      same(
          index ->
              index.suggest(new SuggestRequest(title.substring(0, Math.min(4, title.length())))));
      same(index -> index.browse(new BrowseRequest(title).limit(3)));
      assertThat(same(index -> index.record(id)).isPresent()).isTrue();
    }
    for (Sort sort : Sort.values()) {
      same(
          index ->
              pages(
                  cursor ->
                      index.search(
                          new SearchRequest("estuaries")
                              .sort(sort)
                              .facets(List.of("language", "type"))
                              .limit(25)
                              .cursor(cursor)),
                  SearchResult::next));
    }
    assertThat(same(index -> index.series(new SeriesRequest("coastal"))).series()).isNotEmpty();
    same(
        index ->
            pages(
                cursor ->
                    index.volumes(new VolumesRequest("Coastal papers").limit(25).cursor(cursor)),
                VolumePage::next));
    assertThat(
            same(index -> index.volumes(new VolumesRequest("Coastal papers").number("v. III")))
                .hits())
        .hasSize(1);
  }

  private <T> T same(Function<Titledex, T> question) {
    T answer = question.apply(solr);
    assertThat(answer).usingRecursiveComparison().isEqualTo(question.apply(embedded));
    return answer;
  }

  private static <P> List<P> pages(Function<String, P> pageAt, Function<P, String> onward) {
    return Stream.iterate(
            pageAt.apply(null),
            Objects::nonNull,
            page -> onward.apply(page) == null ? null : pageAt.apply(onward.apply(page)))
        .toList();
  }

  private static String reports(int first, int last, String adjective) {
    String report =
        """
        :work%1$d a bf:Work ; bf:language lang:%3$s ; bf:title [ a bf:Title ; bf:mainTitle "%2$s estuaries %4$d" ] .
        :instance%1$d a bf:Instance ; bf:instanceOf :work%1$d ; bf:seriesStatement "Coastal papers ; no. %1$d" ;
          bf:provisionActivity [ a bf:Publication ; bf:date "19%4$d0" ] .
        """;
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> report.formatted(i, adjective, i % 9 == 0 ? "fre" : "eng", i % 10))
        .collect(Collectors.joining());
  }
}
