package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * The collections of one index. Its name is an alias of the current generation, {@code
 * name_g1a2b3c4d5e6f}; {@code name_control} holds what must outlast a generation. A restored backup
 * serves as a generation whatever it is called, but only those named so are ever dropped.
 */
final class SolrCollections {
  private static final Duration FIRST_CONTACT = Duration.ofSeconds(10);

  private final SolrNodes nodes;
  private final String name;
  private final int shards;
  private final int replicas;

  SolrCollections(SolrNodes nodes, String name, int shards, int replicas) {
    if (!name.matches("\\w[\\w.-]{0,99}")) {
      throw new TitledexException(
          "a collection's name is up to 100 letters, digits, dots, hyphens and underscores");
    }
    if (shards < 0 || replicas < 0) {
      throw new TitledexException("the numbers of shards and replicas cannot be negative");
    }
    this.nodes = nodes;
    this.name = name;
    this.shards = shards;
    this.replicas = replicas;
  }

  String name() {
    return name;
  }

  String control() {
    return name + "_control";
  }

  /** Learns of the other nodes, if this user may. */
  void discoverNodes(Deadline deadline) {
    SolrCall status = SolrCall.admin("CLUSTERSTATUS", "includeAll", false, "liveNodes", true);
    try {
      nodes.learn(nodes.ask(status, deadline).path("cluster").path("live_nodes"));
    } catch (RefusedCallException e) {
      // The given nodes will do.
    }
  }

  void discoverNodes() {
    discoverNodes(new Deadline(FIRST_CONTACT));
  }

  /** Makes the writers' collection, unless its name is taken by something that is not ours. */
  void prepareControl() {
    if (!collections().contains(control())) {
      new CollectionMaker(nodes).create(control(), 1, Math.max(1, replicas));
    } else if (!shape(control()).configset().startsWith("titledex-")) {
      throw notOurs(control());
    }
  }

  TitledexException notOurs(String collection) {
    return new TitledexException(
        "the collection "
            + collection
            + " on "
            + nodes
            + " is not a Titledex index; choose another name with --collection");
  }

  /** The collection behind the alias, or null if there is no alias. */
  @Nullable String aliased(Deadline deadline) {
    String collection =
        nodes.ask(SolrCall.admin("LISTALIASES"), deadline).path("aliases").path(name).textValue();
    if (collection != null && collection.contains(",")) {
      throw notOurs(name);
    }
    return collection;
  }

  /** The collection that the index's name leads to, or null if there is none. */
  @Nullable String current() {
    String aliased = aliased(new Deadline(FIRST_CONTACT));
    return aliased == null && collections().contains(name) ? name : aliased;
  }

  CollectionShape shape(String collection) {
    JsonNode status = nodes.tell(SolrCall.admin("CLUSTERSTATUS", "collection", collection));
    CollectionShape shape = CollectionShape.of(status.path("cluster"), collection);
    if (shape.shards().isEmpty()) {
      throw new UnavailableException("Solr at " + nodes + " lists no shard of " + collection);
    }
    return shape;
  }

  /** Makes an empty generation, shaped like the one before it unless told otherwise. */
  String newGeneration(@Nullable CollectionShape before) {
    String generation = name + "_g" + UUID.randomUUID().toString().substring(24);
    int shardCount = shards > 0 ? shards : before == null ? 1 : before.shards().size();
    if (replicas > 0 || before == null) {
      new CollectionMaker(nodes).create(generation, shardCount, Math.max(1, replicas));
    } else {
      new CollectionMaker(nodes).createLike(generation, shardCount, before);
    }
    return generation;
  }

  void makeCurrent(String generation, WriteLease lease) {
    lease.tell(SolrCall.admin("CREATEALIAS", "name", name, "collections", generation));
  }

  /** Drops replaced and unfinished generations. */
  void dropOthers(WriteLease lease) {
    List<String> all = collections();
    String current = current();
    for (String collection : all) {
      if (isGeneration(collection) && !collection.equals(current)) {
        lease.confirm();
        try {
          nodes.ask(
              SolrCall.admin("DELETE", "name", collection), new Deadline(Duration.ofMinutes(1)));
        } catch (RefusedCallException | UnavailableException e) {
          // It does no harm but for the room it takes, and the next writer tries again.
        }
      }
    }
  }

  private boolean isGeneration(String collection) {
    return collection.matches(Pattern.quote(name) + "_g[0-9a-f]{12}");
  }

  private List<String> collections() {
    return nodes.list(SolrCall.admin("LIST"), "collections");
  }
}
