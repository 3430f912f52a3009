package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Settings;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BrowseRequest;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;

/** Works are listed and counted alike on two shards and in a folder, after records change works. */
@NeedsCluster
class SolrGroupsTest {
  /**
   * Solr's count of distinct values is an estimate past 100 a shard, unless no two shards share
   * one.
   */
  private static final int WORKS = 300;

  @Test
  void totalsFacetsAndPagesAreTheSame(TestCluster cluster, @TempDir Path folder) {
    String name = TestCluster.newName();
    Settings onSolr =
        Settings.solr(cluster.nodes(), name).layout(2, 1).queryTime(Duration.ofMinutes(1));
    try (Titledex embedded =
            Titledex.open(Settings.folder(folder).queryTime(Duration.ofMinutes(1)));
        Titledex solr = Titledex.open(onSolr)) {
      for (Titledex index : List.of(embedded, solr)) {
        index.index(TestCatalog.request(editions(2 * WORKS, WORKS)));
        index.index(TestCatalog.request(editions(60, 7)));
      }
      assertThat(solr.status().records()).isEqualTo(2 * WORKS);
      for (SearchRequest.Sort sort :
          List.of(SearchRequest.Sort.RELEVANCE, SearchRequest.Sort.DATE)) {
        SearchRequest request =
            new SearchRequest("tides")
                .groupByWork(true)
                .sort(sort)
                .facets(List.of("language", "decade"))
                .limit(100);
        do {
          SearchResult page = solr.search(request);
          assertThat(page.total()).isEqualTo(WORKS);
          assertThat(page).isEqualTo(embedded.search(request));
          request.cursor(page.next());
        } while (request.cursor() != null);
      }
      BrowseRequest headings = new BrowseRequest("").groupByWork(true);
      assertThat(solr.browse(headings)).isEqualTo(embedded.browse(headings));
    } finally {
      cluster.drop(name);
    }
  }

  private static String editions(int records, int works) {
    String edition =
        """
        :r%d a bf:Work; bf:adminMetadata []; bf:language lang:%s; bf:date "%d";
          bf:title [bf:mainTitle "%s"]; bf:expressionOf :hub%d .
        """;
    return IntStream.range(0, records)
        .mapToObj(
            i ->
                edition.formatted(
                    i,
                    i % 11 == 0 ? "fre" : "eng",
                    1900 + i % 37,
                    i % 7 == 0 ? "Tides" : "On the tides",
                    i % works))
        .collect(Collectors.joining());
  }
}
