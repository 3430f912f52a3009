package org.titledex.engine.solr;

import org.junit.jupiter.api.AfterEach;
import org.titledex.engine.Engine;
import org.titledex.engine.EngineContract;

@NeedsCluster
class SolrContractTest extends EngineContract {
  private final TestCluster cluster;
  private final String name = TestCluster.newName();

  SolrContractTest(TestCluster cluster) {
    this.cluster = cluster;
  }

  @Override
  protected Engine open() {
    return new SolrEngine(cluster.nodes(), name, 2, 2, null);
  }

  @Override
  protected int questions() {
    return 40;
  }

  @AfterEach
  void drop() {
    cluster.drop(name);
  }
}
