package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.layout.SolrLayout;
import org.titledex.engine.solr.layout.SolrQueries;

/**
 * Deletes what an update's puts do not overwrite. A key holds its record's group, so it must be
 * looked up for a document that is removed, and for one that may have changed groups. Thread-safe.
 */
final class FormerKeys {
  private static final int IDS_A_LOOKUP = 1000;
  private static final String NO_KEY = "";

  private final CollectionSearcher before;
  private final UpdateBatches batches;
  private final Map<String, String> newKeys = new HashMap<>();

  FormerKeys(CollectionSearcher before, UpdateBatches batches) {
    this.before = before;
    this.batches = batches;
  }

  void put(Document document) {
    note(document.id(), SolrLayout.uniqueKey(document));
  }

  void remove(String id) {
    note(id, NO_KEY);
  }

  private synchronized void note(String id, String newKey) {
    newKeys.put(id, newKey);
    if (newKeys.size() >= IDS_A_LOOKUP) {
      flush();
    }
  }

  /** After a failure the ids are still there, so that the commit fails or tries them again. */
  synchronized void flush() {
    if (newKeys.isEmpty()) {
      return;
    }
    JsonNode found =
        before.select(
            SolrQueries.of(Condition.has(Document.ID, newKeys.keySet())),
            Map.of("rows", newKeys.size(), "fl", "id"));
    Set<String> kept = Set.copyOf(newKeys.values());
    for (JsonNode document : found.path("response").path("docs")) {
      if (!kept.contains(document.path("id").asText())) {
        batches.delete(document.path("id").asText());
      }
    }
    newKeys.clear();
  }
}
