package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.titledex.engine.Samples.ids;
import static org.titledex.engine.Samples.record;
import static org.titledex.engine.Samples.write;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Transaction;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.engine.solr.layout.SolrLayout;
import org.titledex.model.UnavailableException;

/** A write is acknowledged only if all of it shows, and one that was refused never does. */
@NeedsCluster
class SolrCommitTest {
  private final TestCluster cluster;
  private final String name = TestCluster.newName();
  private final Engine engine;
  private final SolrNodes nodes;
  private final ControlCollection control;

  SolrCommitTest(TestCluster cluster) {
    this.cluster = cluster;
    engine = new SolrEngine(cluster.nodes().subList(0, 1), name, 2, 1, null);
    nodes = new SolrNodes(cluster.nodes(), null);
    control = new ControlCollection(nodes, name + "_control");
  }

  @BeforeEach
  void start() {
    write(engine, false, record("a", 1));
  }

  @AfterEach
  void drop() throws InterruptedException {
    cluster.order("unjam", 2);
    cluster.drop(name);
  }

  @Test
  void changesAndDropsNothingWhileANodeFailsItsCommits() throws InterruptedException {
    String generation = cluster.generation(name);
    // A replica of each shard on each node, wherever Solr put the first ones.
    Engine everywhere = new SolrEngine(cluster.nodes().subList(0, 1), name, 2, 2, null);
    putAReplicaOnTheSecondNode();
    cluster.order("jam", 2);
    for (boolean replace : List.of(false, true)) {
      assertThatThrownBy(() -> write(everywhere, replace, record("b", 2), record("c", 3)))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContainingAll(
              "did not commit", "127.0.0.1:" + cluster.nodes().get(1).getPort());
      assertThat(cluster.collections(name))
          .containsExactlyInAnyOrder(generation, name + "_control");
      assertThat(ids(engine)).containsExactly("a");
    }
    cluster.order("unjam", 2);
    write(engine, false, record("d", 4));
    assertThat(ids(engine)).containsExactly("a", "d");
  }

  @Test
  void keepsASealedUpdateUntilEveryShardHasCommittedIt() throws InterruptedException {
    putAReplicaOnTheSecondNode();
    dieHalfWayThroughACommit();
    cluster.order("jam", 2);
    assertThatThrownBy(() -> write(engine, false)).hasMessageContaining("did not commit");
    assertThat(control.get("seal").has("note_prefix")).isTrue();

    cluster.order("unjam", 2);
    try (Transaction next = engine.begin(false, Duration.ZERO)) {
      assertThat(ids(next.before())).containsExactly("a", "b", "c");
    }
    assertThat(control.get("seal").isNull()).isTrue();
    nodes.tell(SolrCall.update(control.collection(), "{\"commit\":{}}"));
    SolrCall batches = SolrCall.get("/" + control.collection() + "/select", "q", "id:batch_*");
    assertThat(nodes.tell(batches).path("response").path("numFound").asInt(-1)).isZero();
  }

  private void dieHalfWayThroughACommit() {
    List<String> batches = new ArrayList<>();
    UpdateBatches batcher = new UpdateBatches(batches::add);
    for (Document document : List.of(record("b", 2), record("c", 3))) {
      batcher.add(SolrLayout.of(document));
      batcher.flush();
    }
    try (WriteLease lease = WriteLease.await(control, name, Duration.ZERO)) {
      UpdateJournal journal = new UpdateJournal(control, lease);
      batches.forEach(journal::add);
      journal.seal(cluster.generation(name));
      lease.tell(SolrCall.update(cluster.generation(name), batches.get(0)));
    }
    giveTheLeaseTo("dead");
    assertThat(ids(engine)).containsExactly("a");
  }

  @Test
  void aWriteToAReadOnlyCollectionIsRefusedAsSuchAndNeverShows() {
    try (Transaction begun = engine.begin(false, Duration.ZERO)) {
      begun.put(record("b", 2));
      readOnly(true);
      assertThatThrownBy(() -> begun.commit(Map.of()))
          .hasMessageContaining("read-only")
          .hasMessageNotContaining("password");
    }
    for (boolean replace : List.of(false, true)) {
      assertThatThrownBy(() -> write(engine, replace, record("c", 3)))
          .hasMessageContaining("read-only");
    }
    readOnly(false);
    write(engine, false, record("d", 4));
    assertThat(ids(engine)).containsExactly("a", "d");
  }

  @Test
  void aWriterThatLostItsLeaseCannotCommit() {
    try (Transaction change = engine.begin(false, Duration.ZERO)) {
      change.put(record("b", 2));
      giveTheLeaseTo("other");
      assertThatThrownBy(() -> change.commit(Map.of())).hasMessageContaining("took over");
    }
    write(engine, false);
    assertThat(ids(engine)).containsExactly("a");
  }

  @Test
  void aCallThatIsBeingRetriedStopsWhenTheLeaseIsLost() {
    try (WriteLease lease = WriteLease.await(control, name, Duration.ZERO)) {
      giveTheLeaseTo("other");
      // Nodes that deny having a collection are asked again and again, for longer than the lease.
      assertThatThrownBy(() -> lease.tell(SolrCall.update(name + "_absent", "{}")))
          .hasMessageContaining("took over");
    }
  }

  private void putAReplicaOnTheSecondNode() {
    String node = "127.0.0.1:" + cluster.nodes().get(1).getPort() + "_solr";
    cluster.admin(
        "ADDREPLICA&waitForFinalState=true&shard=shard1&node=%s&collection=%s"
            .formatted(node, cluster.generation(name)));
  }

  private void readOnly(boolean readOnly) {
    cluster.admin(
        "MODIFYCOLLECTION&collection=" + cluster.generation(name) + "&readOnly=" + readOnly);
  }

  private void giveTheLeaseTo(String holder) {
    nodes.tell(control.putting(Map.of("id", "lease", "note_holder", holder, "note_until", "1")));
  }
}
