package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * What CLUSTERSTATUS says of one collection.
 *
 * @param routedBy the field whose hash picks a document's shard
 * @param shards those in use, without the parent of a split
 */
record CollectionShape(
    String configset,
    boolean readOnly,
    int replicationFactor,
    String routedBy,
    List<Shard> shards) {

  /** A shard, which holds the keys that hash from {@code lowest} to {@code highest}. */
  record Shard(String name, int lowest, int highest, List<Replica> replicas) {
    /** The prefix, with the lowest number after it that makes Solr send the key here. */
    String keyRoutedHere(String prefix) {
      for (int i = 0; ; i++) {
        int hash = StringHelper.murmurhash3_x86_32(new BytesRef(prefix + i), 0);
        if (lowest <= hash && hash <= highest) {
          return prefix + i;
        }
      }
    }
  }

  /**
   * One copy of a shard.
   *
   * @param type NRT, TLOG or PULL
   * @param live whether its node is up
   * @param serving whether it answers searches
   */
  record Replica(
      String node, String url, String type, boolean live, boolean serving, boolean leader) {
    /** Whether it copies its leader's files now and then, instead of indexing for itself. */
    boolean copies() {
      return !leader && !type.equals("NRT");
    }
  }

  static CollectionShape of(JsonNode cluster, String name) {
    JsonNode collection = cluster.path("collections").path(name);
    Set<String> live =
        cluster.path("live_nodes").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    return new CollectionShape(
        collection.path("configName").asText(),
        collection.path("readOnly").asBoolean(),
        Math.max(1, collection.path("replicationFactor").asInt()),
        collection.path("router").path("field").asText("id"),
        collection
            .path("shards")
            .propertyStream()
            .filter(shard -> isActive(shard.getValue()))
            .map(shard -> shard(shard.getKey(), shard.getValue(), live))
            .toList());
  }

  private static Shard shard(String name, JsonNode shard, Set<String> live) {
    String range = shard.path("range").asText("80000000-7fffffff");
    return new Shard(
        name,
        Integer.parseUnsignedInt(range.substring(0, range.indexOf('-')), 16),
        Integer.parseUnsignedInt(range.substring(range.indexOf('-') + 1), 16),
        shard.path("replicas").valueStream().map(replica -> replica(replica, live)).toList());
  }

  private static Replica replica(JsonNode replica, Set<String> live) {
    String node = replica.path("node_name").asText();
    return new Replica(
        node,
        replica.path("base_url").asText() + "/" + replica.path("core").asText(),
        replica.path("type").asText("NRT"),
        live.contains(node),
        live.contains(node) && isActive(replica),
        replica.path("leader").asBoolean());
  }

  private static boolean isActive(JsonNode part) {
    return part.path("state").asText().equals("active");
  }
}
