package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.model.TitledexException;

/**
 * Holds an update's batches until it commits. Solr cannot roll back, and shows whatever it was sent
 * at anyone's next commit; so nothing goes to the index until all of it is here.
 *
 * <pre>
 * add    batch_7f_0, batch_7f_1   a writer that dies here has changed nothing
 * seal   "7f has 2 batches"       from here on, the next writer would finish the job
 * play   both batches, a commit, and only when every shard shows it: forget seal and batches
 * </pre>
 */
final class UpdateJournal {
  private static final String SEAL = "seal";

  private final ControlCollection control;
  private final WriteLease lease;
  private final String prefix = "batch_" + UUID.randomUUID() + "_";
  private final AtomicInteger batches = new AtomicInteger();

  UpdateJournal(ControlCollection control, WriteLease lease) {
    this.control = control;
    this.lease = lease;
  }

  void add(String batch) {
    lease.tell(
        control.putting(Map.of("id", prefix + batches.getAndIncrement(), "note_batch", batch)));
  }

  /** From here on, the update will be made. */
  void seal(String generation) {
    lease.tell(
        control.putting(
            Map.of(
                "id",
                SEAL,
                "note_generation",
                generation,
                "note_prefix",
                prefix,
                "note_batches",
                batches.toString())));
  }

  /**
   * Makes the update that is sealed for a generation, if there is one. Doing so twice changes
   * nothing.
   */
  void play(String generation, ShardCommit commit) {
    JsonNode seal = control.get(SEAL);
    if (!seal.has("note_generation")) {
      return;
    }
    // Otherwise it was for a generation that has been replaced since.
    if (seal.path("note_generation").asText().equals(generation)) {
      for (int i = 0; i < seal.path("note_batches").asInt(); i++) {
        lease.tell(SolrCall.update(generation, batch(seal.path("note_prefix").asText() + i)));
      }
      commit.make();
    }
    clear(seal.path("_version_").asLong());
  }

  private String batch(String id) {
    String batch = control.get(id).path("note_batch").asText();
    if (batch.isEmpty()) {
      // Another writer may have finished the job and cleared up.
      lease.confirm();
      throw new TitledexException(
          "the journal in "
              + control.collection()
              + " is damaged; delete that collection, and index the data again with --replace");
    }
    return batch;
  }

  /**
   * Forgets a seal and every batch older than it, with those of writers that died before theirs.
   * However late these calls reach Solr, they cannot touch what a later writer has put.
   */
  private void clear(long sealVersion) {
    try {
      lease.tell(control.deleting(Map.of("id", SEAL, "_version_", sealVersion)));
    } catch (RefusedCallException e) {
      // An earlier try of this very call has removed it.
      if (!e.isConflict()) {
        throw e;
      }
    }
    lease.tell(
        control.deleting(Map.of("query", "+id:batch_* +_version_:[* TO " + sealVersion + "]")));
  }
}
