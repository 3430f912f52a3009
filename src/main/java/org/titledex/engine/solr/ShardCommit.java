package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.titledex.engine.Deadline;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrJson;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.UnavailableException;

/**
 * A commit that every shard is seen to have made. Solr answers 200 to one that failed on another
 * node, so its word is not enough.
 *
 * <p>Each shard is first sent a note that bears a new random stamp. It follows the batches, so a
 * replica that shows the stamp to a search shows them too.
 */
final class ShardCommit {
  /** A replica that copies its leader's files looks for new ones twice a minute. */
  private static final Duration COPYING = Duration.ofSeconds(90);

  private static final Duration PAUSE = Duration.ofMillis(500);
  private static final int ATTEMPTS = 4;

  private final SolrNodes nodes;
  private final SolrCollections admin;
  private final WriteLease lease;
  private final String collection;

  ShardCommit(SolrNodes nodes, SolrCollections admin, WriteLease lease, String collection) {
    this.nodes = nodes;
    this.admin = admin;
    this.lease = lease;
    this.collection = collection;
  }

  /**
   * Commits, and throws unless every leader and every live replica that indexes for itself shows
   * it.
   *
   * @return the stamp
   */
  String make() {
    String stamp = UUID.randomUUID().toString();
    CollectionShape shape = admin.shape(collection);
    lease.tell(SolrCall.update(collection, SolrJson.write(notes(shape, stamp))));
    for (int attempt = 1; ; attempt++) {
      lease.tell(SolrCall.update(collection, "{\"commit\":{}}"));
      try {
        requireShown(shape, stamp, false);
        return stamp;
      } catch (UnavailableException e) {
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
      SolrNodes.pause(PAUSE);
      // A node may have left the cluster since.
      shape = admin.shape(collection);
    }
  }

  /** Waits for the replicas that copy, which in a new collection would show nothing at all. */
  void awaitCopies(String stamp) {
    for (Deadline patience = new Deadline(COPYING); ; SolrNodes.pause(PAUSE)) {
      try {
        requireShown(admin.shape(collection), stamp, true);
        return;
      } catch (UnavailableException e) {
        if (patience.left().isNegative()) {
          throw e;
        }
      }
    }
  }

  private static List<Map<String, String>> notes(CollectionShape shape, String stamp) {
    return shape.shards().stream()
        .map(
            shard -> {
              Map<String, String> note = new HashMap<>();
              note.put("id", noteId(shard));
              note.put(shape.routedBy(), noteId(shard));
              note.put("note_stamp", stamp);
              return note;
            })
        .toList();
  }

  private static String noteId(CollectionShape.Shard shard) {
    return shard.keyRoutedHere("stamp.");
  }

  private void requireShown(CollectionShape shape, String stamp, boolean copiesToo) {
    Set<String> behind = new TreeSet<>();
    for (CollectionShape.Shard shard : shape.shards()) {
      List<CollectionShape.Replica> asked =
          shard.replicas().stream()
              .filter(replica -> replica.serving() && (copiesToo || !replica.copies()))
              .toList();
      if (asked.isEmpty()) {
        throw new UnavailableException(shard.name() + " of " + collection + " has no live replica");
      }
      for (CollectionShape.Replica replica : asked) {
        if (!stampOn(replica, noteId(shard)).equals(stamp)) {
          behind.add(replica.node());
        }
      }
    }
    if (!behind.isEmpty()) {
      throw new UnavailableException(
          "Solr did not commit %s on %s; its logs say why"
              .formatted(collection, String.join(", ", behind)));
    }
  }

  /** By way of any node, since the replica's own may be out of this machine's reach. */
  private String stampOn(CollectionShape.Replica replica, String note) {
    SolrCall search =
        SolrCall.get(
            "/" + collection + "/select",
            "q",
            "id:" + note,
            "fl",
            "note_stamp",
            "shards",
            replica.url(),
            "distrib.singlePass",
            true);
    JsonNode answer = nodes.ask(search, new Deadline(Duration.ofSeconds(30)));
    return answer.path("response").path("docs").path(0).path("note_stamp").asText();
  }
}
