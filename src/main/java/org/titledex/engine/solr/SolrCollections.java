package org.titledex.engine.solr;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrJson;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * The collections of one index. Its name is an alias of the current generation, {@code
 * name_g1a2b3c4d5e6f}; {@code name_control} holds what must outlast a generation.
 */
final class SolrCollections {
  private static final String CONFIGSET = "titledex-1";
  private static final String COLLECTIONS = "/admin/collections";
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
    try {
      nodes.learn(
          nodes
              .ask(
                  SolrCall.get(
                      COLLECTIONS,
                      "action",
                      "CLUSTERSTATUS",
                      "includeAll",
                      false,
                      "liveNodes",
                      true),
                  deadline)
              .path("cluster")
              .path("live_nodes"));
    } catch (RefusedCallException e) {
      // The given nodes will do.
    }
  }

  /** Makes what a writer needs, unless the name is taken by something that is not ours. */
  void prepare() {
    Deadline deadline = new Deadline(FIRST_CONTACT);
    discoverNodes(deadline);
    String current = current(deadline);
    List<String> existing = collections();
    if (existing.contains(name) || (current != null && !isGeneration(current))) {
      throw notOurs(name);
    }
    if (!existing.contains(control())) {
      create(control(), 1, Math.max(1, replicas));
    } else if (!status(control()).path("configName").asText().startsWith("titledex-")) {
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

  /** The generation behind the alias, or null if there is none. */
  @Nullable String current(Deadline deadline) {
    return nodes
        .ask(SolrCall.get(COLLECTIONS, "action", "LISTALIASES"), deadline)
        .path("aliases")
        .path(name)
        .textValue();
  }

  @Nullable String current() {
    return current(new Deadline(FIRST_CONTACT));
  }

  /** Makes an empty generation, shaped like the one before it unless told otherwise. */
  String newGeneration(@Nullable String before) {
    JsonNode old = before == null ? SolrJson.read("{}") : status(before);
    String generation = name + "_g" + UUID.randomUUID().toString().substring(24);
    create(
        generation,
        shards > 0 ? shards : Math.max(1, old.path("shards").size()),
        replicas > 0 ? replicas : Math.max(1, old.path("replicationFactor").asInt()));
    return generation;
  }

  void makeCurrent(String generation) {
    nodes.tell(
        SolrCall.get(
            COLLECTIONS, "action", "CREATEALIAS", "name", name, "collections", generation));
  }

  /** Drops replaced and unfinished generations. Only the holder of the lease may. */
  void dropOthers() {
    String current = current();
    for (String collection : collections()) {
      if (isGeneration(collection) && !collection.equals(current)) {
        try {
          nodes.ask(
              SolrCall.get(COLLECTIONS, "action", "DELETE", "name", collection),
              new Deadline(Duration.ofMinutes(1)));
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
    return names(SolrCall.get(COLLECTIONS, "action", "LIST"), "collections");
  }

  private List<String> names(SolrCall request, String key) {
    return nodes.tell(request).path(key).valueStream().map(JsonNode::asText).toList();
  }

  private JsonNode status(String collection) {
    return nodes
        .tell(SolrCall.get(COLLECTIONS, "action", "CLUSTERSTATUS", "collection", collection))
        .path("cluster")
        .path("collections")
        .path(collection);
  }

  private void create(String collection, int shardCount, int replicaCount) {
    ensure(
        () ->
            names(SolrCall.get("/admin/configs", "action", "LIST"), "configSets")
                .contains(CONFIGSET),
        new SolrCall(
            "/admin/configs?action=UPLOAD&name=" + CONFIGSET,
            "application/octet-stream",
            BodyPublishers.ofByteArray(configset())));
    ensure(
        () -> collections().contains(collection),
        SolrCall.get(
            COLLECTIONS,
            "action",
            "CREATE",
            "name",
            collection,
            "collection.configName",
            CONFIGSET,
            "numShards",
            shardCount,
            "replicationFactor",
            replicaCount,
            "waitForFinalState",
            true));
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
        try (InputStream in = requireNonNull(SolrCollections.class.getResourceAsStream(file))) {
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
