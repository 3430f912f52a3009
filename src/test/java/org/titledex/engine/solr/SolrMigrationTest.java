package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Settings;
import org.titledex.Titledex;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Manifest;
import org.titledex.model.BrowseRequest;
import org.titledex.model.SearchRequest;

@NeedsCluster
class SolrMigrationTest {
  @Test
  void theFirstFormatMovesToANewCollectionBehindItsAlias(TestCluster cluster, @TempDir Path folder)
      throws IOException {
    String name = TestCluster.newName();
    PathUtils.copyDirectory(Path.of("testdata/formats/1"), folder);
    Settings settings = Settings.solr(cluster.nodes(), name).queryTime(Duration.ofMinutes(1));
    try (Titledex solr = Titledex.open(settings);
        Titledex embedded = Titledex.open(folder)) {
      copy(folder, new SolrEngine(cluster.nodes(), name, 2, 1, null));
      String first = cluster.generation(name);

      assertThat(solr.status().format()).isEqualTo(Manifest.FORMAT);
      assertThat(solr.status()).isEqualTo(embedded.status());
      assertThat(solr.status().records()).isGreaterThan(100);
      assertThat(cluster.collections(name))
          .containsExactlyInAnyOrder(name + "_control", cluster.generation(name))
          .doesNotContain(first);
      assertThat(cluster.shape(name).shards()).hasSize(2);
      BrowseRequest titles = new BrowseRequest("").locale("sv").limit(100);
      assertThat(solr.browse(titles).entries()).isEqualTo(embedded.browse(titles).entries());
      SearchRequest search = new SearchRequest("war and peace");
      assertThat(solr.search(search).hits()).isNotEmpty().isEqualTo(embedded.search(search).hits());
    } finally {
      cluster.drop(name);
    }
  }

  /** The manifest and the descriptions, which are all that a migration reads. */
  private static void copy(Path folder, Engine to) {
    try (Engine from = new LuceneEngine(folder);
        Snapshot released = from.snapshot(Duration.ofMinutes(1));
        Transaction change = to.begin(false, Duration.ZERO)) {
      assertThat(released.manifest()).containsEntry("format", "1");
      released.forEachSource(
          null,
          kept ->
              change.put(
                  new Document(
                      kept.id(), Long.MAX_VALUE, BytesRef.deepCopyOf(kept.source()).bytes, null)));
      change.commit(released.manifest());
    }
  }
}
