package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.model.TitledexException;

/**
 * Holds an update's batches until it commits. Solr cannot roll back, and shows whatever it was sent
 * at anyone's next commit; so nothing goes to the index until all of it is here, and if the writer
 * dies after that, the next one finishes the job.
 */
final class UpdateJournal {
  private static final String SEAL = "seal";

  private final ControlCollection control;
  private final String prefix = "batch_" + UUID.randomUUID() + "_";
  private final AtomicInteger batches = new AtomicInteger();

  UpdateJournal(ControlCollection control) {
    this.control = control;
  }

  void add(String batch) {
    control.put(Map.of("id", prefix + batches.getAndIncrement(), "note_batch", batch));
  }

  /** From here on, the update will be made. */
  void seal(String generation) {
    control.put(
        Map.of(
            "id",
            SEAL,
            "note_generation",
            generation,
            "note_prefix",
            prefix,
            "note_batches",
            batches.toString()));
  }

  /**
   * Makes the update that is sealed for a generation, if there is one. Doing so twice changes
   * nothing.
   */
  void play(String generation, WriteLease lease) {
    JsonNode seal = control.get(SEAL);
    if (!seal.path("note_generation").asText().equals(generation)) {
      return;
    }
    for (int i = 0; i < seal.path("note_batches").asInt(); i++) {
      String batch = control.get(seal.path("note_prefix").asText() + i).path("note_batch").asText();
      lease.confirm();
      if (batch.isEmpty()) {
        throw new TitledexException(
            "the journal in "
                + control.collection()
                + " is damaged; delete that collection, and index the data again with --replace");
      }
      control.nodes().tell(SolrCall.update(generation, batch));
    }
    control.nodes().tell(SolrCall.update(generation, UpdateBatches.COMMIT));
    clear();
  }

  /** Forgets every batch, with those of writers that died before their seal. */
  private void clear() {
    control.remove(SEAL);
    control.removeAllStarting("batch_");
  }
}
