package org.titledex.engine.solr;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrJson;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.TitledexException;

/**
 * The manifest is a document beside the others, so that one commit or move of the alias shows both.
 */
final class ManifestStore {
  /** What a commit said, and the collection it is in. */
  record CommittedManifest(String commit, String generation, Map<String, String> values) {}

  private record Sighting(CommittedManifest manifest, Deadline stale) {}

  private static final String ID = "manifest";
  private static final Duration FRESH_FOR = Duration.ofMillis(500);
  private static final Duration DISCOVER_EVERY = Duration.ofSeconds(30);

  private final SolrNodes nodes;
  private final SolrCollections admin;
  private volatile @Nullable Sighting last;
  private Deadline nextDiscovery = new Deadline(Duration.ZERO);

  ManifestStore(SolrNodes nodes, SolrCollections admin) {
    this.nodes = nodes;
    this.admin = admin;
  }

  static Map<String, String> document(String generation, Map<String, String> values) {
    return Map.of(
        "id",
        ID,
        "note_commit",
        UUID.randomUUID().toString(),
        "note_generation",
        generation,
        "note_values",
        SolrJson.write(values));
  }

  /** The manifest behind the alias, at most half a second old. */
  CommittedManifest recent(Deadline deadline) {
    Sighting seen = last;
    if (seen != null && !seen.stale().left().isNegative()) {
      return seen.manifest();
    }
    // Each thread asks for itself, so that none queues behind a Solr that hangs.
    JsonNode found;
    try {
      found = fetch(admin.name(), "note_commit,note_generation", deadline);
    } catch (RefusedCallException e) {
      if (!e.isMissing()) {
        throw e;
      }
      throw admin.current(deadline) != null
          ? CollectionSearcher.changed()
          : new TitledexException(
              "there is no index called "
                  + admin.name()
                  + " on "
                  + nodes
                  + "; make one with `titledex index`",
              e);
    }
    discoverNodes(deadline);
    boolean same =
        seen != null && seen.manifest().commit().equals(found.path("note_commit").asText());
    return keep(
        seen,
        seen != null && same
            ? seen.manifest()
            : of(found.path("note_generation").asText(), deadline));
  }

  /** The manifest of a generation as it is now. */
  CommittedManifest of(String generation, Deadline deadline) {
    JsonNode found = fetch(generation, "note_*", deadline);
    Map<String, String> values = new HashMap<>();
    SolrJson.read(found.path("note_values").asText())
        .properties()
        .forEach(value -> values.put(value.getKey(), value.getValue().asText()));
    return new CommittedManifest(
        found.path("note_commit").asText(), generation, Map.copyOf(values));
  }

  /** Takes note of this engine's own commit, which no slower sighting may then undo. */
  synchronized void committed(Map<String, String> document, Map<String, String> values) {
    CommittedManifest manifest =
        new CommittedManifest(
            requireNonNull(document.get("note_commit")),
            requireNonNull(document.get("note_generation")),
            Map.copyOf(values));
    last = new Sighting(manifest, new Deadline(FRESH_FOR));
  }

  private synchronized CommittedManifest keep(@Nullable Sighting seen, CommittedManifest manifest) {
    Sighting now = last;
    if (now == null || now.equals(seen)) {
      now = new Sighting(manifest, new Deadline(FRESH_FOR));
      last = now;
    }
    return now.manifest();
  }

  private JsonNode fetch(String collection, String fields, Deadline deadline) {
    JsonNode found =
        nodes
            .ask(
                SolrCall.get(
                    "/" + collection + "/select",
                    "q",
                    "id:" + ID,
                    "fl",
                    fields,
                    "distrib.singlePass",
                    true,
                    "shards.tolerant",
                    false),
                deadline)
            .path("response")
            .path("docs")
            .path(0);
    if (!found.has("note_commit")) {
      throw admin.notOurs(collection);
    }
    return found;
  }

  private void discoverNodes(Deadline deadline) {
    if (isTimeToDiscover()) {
      admin.discoverNodes(deadline);
    }
  }

  private synchronized boolean isTimeToDiscover() {
    boolean due = nextDiscovery.left().isNegative();
    if (due) {
      nextDiscovery = new Deadline(DISCOVER_EVERY);
    }
    return due;
  }
}
