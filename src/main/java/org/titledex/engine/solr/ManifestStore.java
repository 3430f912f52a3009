package org.titledex.engine.solr;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.PerCommit;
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
  /**
   * What a commit said, and the collection it is in.
   *
   * @param seen when it was first met, by {@link System#nanoTime}
   * @param renewed when it last got a new map of the same values
   */
  record CommittedManifest(
      String commit, String generation, Map<String, String> values, long seen, long renewed) {
    static CommittedManifest of(String commit, String generation, Map<String, String> values) {
      long now = System.nanoTime();
      return new CommittedManifest(commit, generation, another(values), now, now);
    }

    /**
     * Shards and replicas show a commit one by one, so what was {@linkplain PerCommit kept} just
     * after it may be partly old. A new map drops that: after 2 seconds, then 4, 8 and so on.
     */
    CommittedManifest settled() {
      long now = System.nanoTime();
      return now - renewed < Math.max(FIRST_RENEWAL.toNanos(), renewed - seen)
          ? this
          : new CommittedManifest(commit, generation, another(values), seen, now);
    }

    private static Map<String, String> another(Map<String, String> values) {
      return Collections.unmodifiableMap(new HashMap<>(values));
    }
  }

  private record Sighting(CommittedManifest manifest, Deadline stale) {}

  private static final String ID = "manifest";
  private static final Duration FRESH_FOR = Duration.ofMillis(500);
  private static final Duration FIRST_RENEWAL = Duration.ofSeconds(2);
  private static final Duration DISCOVER_EVERY = Duration.ofSeconds(30);

  private final SolrNodes nodes;
  private final SolrCollections admin;
  private volatile @Nullable Sighting last;
  private Deadline nextDiscovery = new Deadline(Duration.ZERO);

  ManifestStore(SolrNodes nodes, SolrCollections admin) {
    this.nodes = nodes;
    this.admin = admin;
  }

  /** Format 1 finds the manifest through the generation that it names, and can then refuse it. */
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
    String generation = generation(deadline);
    String commit;
    try {
      commit = fetch(generation, "note_commit", deadline).path("note_commit").asText();
    } catch (RefusedCallException e) {
      if (!e.isMissing()) {
        throw e;
      }
      throw generation.equals(admin.name())
          ? new TitledexException(
              "there is no index called %s on %s; make one with `titledex index`"
                  .formatted(admin.name(), nodes),
              e)
          : CollectionSearcher.changed();
    }
    discoverNodes(deadline);
    // A restored backup has the commit of the collection that it was taken from.
    return keep(
        seen,
        seen != null
                && seen.manifest().commit().equals(commit)
                && seen.manifest().generation().equals(generation)
            ? seen.manifest().settled()
            : of(generation, deadline));
  }

  /** Where to search: the index's own name if it is no alias, or this user may not list them. */
  private String generation(Deadline deadline) {
    try {
      return Objects.requireNonNullElse(admin.aliased(deadline), admin.name());
    } catch (RefusedCallException e) {
      if (!e.isForbidden()) {
        throw e;
      }
      return admin.name();
    }
  }

  /** The manifest of a generation as it is now. */
  CommittedManifest of(String generation, Deadline deadline) {
    JsonNode found = fetch(generation, "note_*", deadline);
    Map<String, String> values = new HashMap<>();
    SolrJson.read(found.path("note_values").asText())
        .properties()
        .forEach(value -> values.put(value.getKey(), value.getValue().asText()));
    return CommittedManifest.of(found.path("note_commit").asText(), generation, values);
  }

  /** Takes note of this engine's own commit, which no slower sighting may then undo. */
  synchronized void committed(Map<String, String> document, Map<String, String> values) {
    CommittedManifest manifest =
        CommittedManifest.of(
            requireNonNull(document.get("note_commit")),
            requireNonNull(document.get("note_generation")),
            values);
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
    SolrCall search =
        SolrCall.get("/" + collection + "/select", "q", "id:" + ID, "fl", fields)
            .with("distrib.singlePass", true, "shards.tolerant", false)
            .with("shards.preference", CollectionSearcher.LEADERS);
    JsonNode found;
    try {
      found = nodes.ask(search, deadline).path("response").path("docs").path(0);
    } catch (RefusedCallException e) {
      throw e.isMalformed() ? admin.notOurs(collection) : e;
    }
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
