package org.titledex.engine.solr;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;

/** Makes empty collections, and the configset that they share. */
record CollectionMaker(SolrNodes nodes) {
  private static final String CONFIGSET = "titledex-2";

  /** With as many replicas of each shard, wherever Solr puts them. */
  void create(String collection, int shards, int replicas) {
    create(collection, creation(collection, shards, replicas));
  }

  /**
   * With the replicas that another collection has now, which an administrator may have added to. If
   * the number of shards stays, each replica also keeps its node.
   */
  void createLike(String collection, int shards, CollectionShape model) {
    create(
        collection,
        creation(collection, shards, model.replicationFactor()).with("createNodeSet", "EMPTY"));
    boolean inPlace = shards == model.shards().size();
    for (int i = 0; i < shards; i++) {
      SolrCall adding =
          SolrCall.admin("ADDREPLICA", "collection", collection, "shard", "shard" + (i + 1))
              .with("waitForFinalState", true);
      model.shards().get(i % model.shards().size()).replicas().stream()
          // A PULL replica cannot lead, so it cannot be the first.
          .sorted(Comparator.comparing(replica -> replica.type().equals("PULL")))
          .forEachOrdered(
              replica -> {
                SolrCall typed = adding.with("type", replica.type());
                nodes.tell(inPlace && replica.live() ? typed.with("node", replica.node()) : typed);
              });
    }
  }

  private static SolrCall creation(String collection, int shards, int replicas) {
    return SolrCall.admin("CREATE", "name", collection, "collection.configName", CONFIGSET)
        .with("numShards", shards, "replicationFactor", replicas, "waitForFinalState", true);
  }

  private void create(String collection, SolrCall creation) {
    ensure(
        () ->
            nodes
                .list(SolrCall.get("/admin/configs", "action", "LIST"), "configSets")
                .contains(CONFIGSET),
        new SolrCall(
            "/admin/configs?action=UPLOAD&name=" + CONFIGSET,
            "application/octet-stream",
            BodyPublishers.ofByteArray(configset())));
    ensure(() -> nodes.list(SolrCall.admin("LIST"), "collections").contains(collection), creation);
  }

  /** A refusal is no fault if another writer, or an earlier attempt, has made the thing. */
  private void ensure(BooleanSupplier exists, SolrCall making) {
    try {
      if (!exists.getAsBoolean()) {
        nodes.tell(making);
      }
    } catch (RefusedCallException e) {
      if (!exists.getAsBoolean()) {
        throw e;
      }
    }
  }

  private static byte[] configset() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String file : List.of("schema.xml", "solrconfig.xml")) {
        try (InputStream in = requireNonNull(CollectionMaker.class.getResourceAsStream(file))) {
          zip.putNextEntry(new ZipEntry(file));
          in.transferTo(zip);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
