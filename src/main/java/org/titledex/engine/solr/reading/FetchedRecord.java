package org.titledex.engine.solr.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.StoredRecord;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.layout.SolrLayout;

/** A record as it came with an answer. */
record FetchedRecord(long rank, long group, BytesRef sortKey, BytesRef bytes)
    implements StoredRecord {
  static final String FIELDS = "rank,group,record";

  static List<StoredRecord> all(JsonNode documents, @Nullable Field sortedBy) {
    List<StoredRecord> records = new ArrayList<>();
    for (JsonNode document : documents) {
      if (!document.has("rank")) {
        throw CollectionSearcher.changed();
      }
      BytesRef key =
          sortedBy == null
              ? new BytesRef()
              : SolrLayout.keyOf(document.path(SolrLayout.name(sortedBy)).asText());
      records.add(
          new FetchedRecord(
              document.path("rank").asLong(),
              document.path("group").asLong(),
              key,
              SolrLayout.bytesOf(document.path("record"))));
    }
    return records;
  }
}
