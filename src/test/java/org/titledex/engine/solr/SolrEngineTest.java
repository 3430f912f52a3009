package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.titledex.engine.Samples.FACET;
import static org.titledex.engine.Samples.RECORDS;
import static org.titledex.engine.Samples.await;
import static org.titledex.engine.Samples.ids;
import static org.titledex.engine.Samples.record;
import static org.titledex.engine.Samples.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;

/** What is particular to an index on a cluster. */
@NeedsCluster
class SolrEngineTest {
  private final TestCluster cluster;
  private final String name = TestCluster.newName();
  private final Engine engine;

  SolrEngineTest(TestCluster cluster) {
    this.cluster = cluster;
    this.engine = new SolrEngine(cluster.nodes().subList(0, 1), name, 2, 2, null);
  }

  @AfterEach
  void drop() {
    cluster.drop(name);
  }

  @Test
  void replacesUnderAReaderAndKeepsTheShapeButNotTheOldCollection() throws Exception {
    write(engine, false, record("old", 1));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> write(new SolrEngine(cluster.nodes(), name, 0, 0, null), true, record("new", 1)));
    while (!writer.isDone()) {
      assertThat(ids(engine)).isIn(List.of("old"), List.of("new"));
    }
    writer.get();
    assertThat(ids(engine)).containsExactly("new");
    assertThat(cluster.collections(name))
        .containsExactlyInAnyOrder(name + "_control", generation());
    JsonNode shards =
        cluster
            .admin("CLUSTERSTATUS")
            .path("cluster")
            .path("collections")
            .path(generation())
            .path("shards");
    assertThat(shards.findValues("replicas")).map(JsonNode::size).containsExactly(2, 2);
  }

  @Test
  void readsAndWritesWhenTheOnlyNodeItWasGivenHasStopped() throws InterruptedException {
    write(engine, false, record("a", 1), record("b", 2), record("c", 3), record("d", 4));
    cluster.order("stop", 1);
    try {
      assertThat(ids(engine)).containsExactly("a", "b", "c", "d");
      write(engine, false, record("e", 5));
      assertThat(ids(engine)).containsExactly("a", "b", "c", "d", "e");
    } finally {
      cluster.restart(1);
    }
  }

  @Test
  void aReplacementKeepsTheReplicasThatWereAddedAndTheirNodes() {
    write(new SolrEngine(cluster.nodes(), name, 2, 1, null), false, record("old", 1));
    String adding = "ADDREPLICA&waitForFinalState=true&collection=" + generation();
    cluster.admin(adding + "&shard=shard1");
    cluster.admin(adding + "&shard=shard2&type=TLOG");
    cluster.admin(adding + "&shard=shard2&type=PULL");
    List<String> before = replicas();
    assertThat(before).hasSize(5);

    Engine writer = new SolrEngine(cluster.nodes(), name, 0, 0, null);
    write(writer, true, record("a", 1), record("b", 2), record("c", 3));
    assertThat(replicas()).isEqualTo(before);
    for (int i = 0; i < 20; i++) {
      assertThat(ids(engine)).containsExactly("a", "b", "c");
    }
  }

  private List<String> replicas() {
    return cluster.shape(name).shards().stream()
        .flatMap(
            shard ->
                shard.replicas().stream()
                    .map(replica -> shard.name() + " " + replica.type() + " " + replica.node()))
        .sorted()
        .toList();
  }

  /** The steps of docs/solr.md. */
  @Test
  void servesABackupThatIsRestoredUnderAnyName() throws InterruptedException {
    write(engine, false, record("a", 1), record("b", 2));
    String backup = "&name=" + name + "&location=" + cluster.backups();
    cluster.admin("BACKUP&followAliases=true&collection=" + name + backup);
    write(engine, false, record("regretted", 3));

    cluster.admin("RESTORE&collection=" + name + "_restored" + backup);
    cluster.admin("CREATEALIAS&name=" + name + "&collections=" + name + "_restored");
    await(() -> ids(engine).equals(List.of("a", "b")));
    write(engine, false, record("c", 3));
    assertThat(ids(engine)).containsExactly("a", "b", "c");
    assertThat(cluster.collections(name))
        .containsExactlyInAnyOrder(name + "_control", name + "_restored");

    // As on a new cluster: under the index's own name, with no alias.
    String elsewhere = name + "_elsewhere";
    cluster.admin("RESTORE&collection=" + elsewhere + backup);
    Engine moved = new SolrEngine(cluster.nodes(), elsewhere, 1, 1, null);
    try {
      assertThat(ids(moved)).containsExactly("a", "b");
      write(moved, false, record("d", 4));
      assertThat(ids(moved)).containsExactly("a", "b", "d");
      write(moved, true, record("e", 5));
      assertThat(ids(moved)).containsExactly("e");
    } finally {
      cluster.drop(elsewhere);
    }
  }

  @Test
  void countsTheCommonestOfMoreValuesThanAShardIsAskedFor() {
    try (Transaction change = engine.begin(false, Duration.ZERO)) {
      for (int i = 0; i < 600; i++) {
        Document document = record("r" + i, i);
        for (int k = 0; k < 10; k++) {
          document.add(FACET, "alone" + i + "." + k);
        }
        document.add(FACET, i < 9 ? "shared" + i / 5 : "alone" + i);
        change.put(document);
      }
      change.commit(Map.of());
    }
    try (Snapshot snapshot = engine.snapshot(Duration.ofMinutes(1))) {
      assertThat(snapshot.counts(RECORDS, FACET, 3))
          .containsExactly(entry("shared0", 5L), entry("shared1", 4L), entry("alone0.0", 1L));
    }
  }

  @Test
  void leavesSomeoneElsesCollectionAlone() {
    write(engine, false, record("a", 1));
    String other = name + "_other";
    cluster.admin("CREATE&numShards=1&collection.configName=titledex-2&name=" + other);
    Engine stranger = new SolrEngine(cluster.nodes(), other, 1, 1, null);
    assertThatThrownBy(() -> write(stranger, true)).hasMessageContaining("not a Titledex index");
    assertThatThrownBy(() -> ids(stranger)).hasMessageContaining("not a Titledex index");
    assertThat(cluster.collections(other)).containsExactly(other);
  }

  @Test
  void worksOverTlsWithAPassword() throws Exception {
    SSLContext usual = SSLContext.getDefault();
    try (TestCluster secure = TestCluster.start("secure", "librarian:pass:word")) {
      Function<String, Engine> as =
          credentials -> new SolrEngine(secure.nodes(), name, 2, 2, credentials);
      assertThatThrownBy(() -> ids(as.apply("librarian:pass:word")))
          .hasMessageContaining("certificate is not trusted");

      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(KeyStore.getInstance(secure.keys().toFile(), "throwaway".toCharArray()));
      SSLContext trusting = SSLContext.getInstance("TLS");
      trusting.init(null, trust.getTrustManagers(), null);
      SSLContext.setDefault(trusting);

      assertThatThrownBy(() -> write(as.apply(null), false))
          .hasMessageContaining("wants a user name");
      assertThatThrownBy(() -> ids(as.apply("librarian:wrong")))
          .hasMessageContaining("refused the user name");
      Engine trusted = as.apply("librarian:pass:word");
      write(trusted, false, record("a", 1), record("b", 2));
      write(trusted, false, record("c", 3));
      assertThat(ids(trusted)).containsExactly("a", "b", "c");
    } finally {
      SSLContext.setDefault(usual);
    }
  }

  private String generation() {
    return cluster.generation(name);
  }
}
