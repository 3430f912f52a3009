package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.titledex.engine.Samples.ids;
import static org.titledex.engine.Samples.record;
import static org.titledex.engine.Samples.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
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
import org.titledex.engine.Transaction;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;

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
  void finishesTheUpdateOfAWriterThatDiedHalfWayThroughItsCommit() {
    write(engine, false, record("a", 1));
    SolrNodes nodes = new SolrNodes(cluster.nodes(), null);
    ControlCollection control = new ControlCollection(nodes, name + "_control");
    UpdateJournal journal = new UpdateJournal(control);
    List<String> batches = new ArrayList<>();
    UpdateBatches batcher = new UpdateBatches(batches::add);
    for (Document document : List.of(record("b", 2), record("c", 3))) {
      batcher.add(SolrLayout.of(document));
      batcher.flush();
    }
    batches.forEach(journal::add);
    journal.seal(generation());
    nodes.tell(SolrCall.update(generation(), batches.get(0)));
    control.put(Map.of("id", "lease", "note_holder", "dead", "note_until", "1"));
    assertThat(ids(engine)).containsExactly("a");

    try (Transaction next = engine.begin(false, Duration.ZERO)) {
      assertThat(ids(next.before())).containsExactly("a", "b", "c");
    }
  }

  @Test
  void aWriterThatLostItsLeaseCannotCommit() {
    write(engine, false, record("a", 1));
    try (Transaction change = engine.begin(false, Duration.ZERO)) {
      change.put(record("b", 2));
      new ControlCollection(new SolrNodes(cluster.nodes(), null), name + "_control")
          .put(Map.of("id", "lease", "note_holder", "other", "note_until", "1"));
      assertThatThrownBy(() -> change.commit(Map.of())).hasMessageContaining("took over");
    }
    write(engine, false);
    assertThat(ids(engine)).containsExactly("a");
  }

  @Test
  void leavesSomeoneElsesCollectionAlone() {
    write(engine, false, record("a", 1));
    String other = name + "_other";
    cluster.admin("CREATE&numShards=1&collection.configName=titledex-1&name=" + other);
    Engine stranger = new SolrEngine(cluster.nodes(), other, 1, 1, null);
    assertThatThrownBy(() -> write(stranger, true)).hasMessageContaining("not a Titledex index");
    assertThatThrownBy(() -> ids(stranger)).hasMessageContaining("not a Titledex index");
    assertThat(cluster.collections(other)).containsExactly(other);
  }

  @Test
  void worksOverTlsWithAPassword() throws Exception {
    SSLContext usual = SSLContext.getDefault();
    try (TestCluster secure = new TestCluster("secure", "librarian:pass:word")) {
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
    return cluster.admin("LISTALIASES").path("aliases").path(name).asText();
  }
}
