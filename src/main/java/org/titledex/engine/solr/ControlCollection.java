package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrJson;
import org.titledex.engine.solr.client.SolrNodes;

/**
 * The writers' own collection, used as a store of notes by id. A note can be read once it is put.
 */
record ControlCollection(SolrNodes nodes, String collection) {
  /** The note, or a null node. */
  JsonNode get(String id) {
    return nodes
        .tell(SolrCall.get("/" + collection + "/get", "id", id, "fl", "note_*,_version_"))
        .path("doc");
  }

  SolrCall putting(Map<String, ?> note) {
    return SolrCall.update(collection, SolrJson.write(List.of(note)));
  }

  SolrCall deleting(Map<String, ?> which) {
    return SolrCall.update(collection, SolrJson.write(Map.of("delete", which)));
  }
}
