package org.titledex.engine.solr.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.layout.SolrLayout;

/** Asks for the first records of queries. */
final class SolrPages {
  private SolrPages() {}

  /** The parameters for the first records in an order, with some others. */
  static Map<String, Object> paging(@Nullable Field by, int rows, Map<String, ?> others) {
    Map<String, Object> parameters = new HashMap<>(others);
    parameters.put("rows", rows);
    parameters.put("sort", (by == null ? "" : SolrLayout.name(by) + " asc,") + "rank asc");
    parameters.put("fl", FetchedRecord.FIELDS + (by == null ? "" : "," + SolrLayout.name(by)));
    return parameters;
  }

  /** The records in one of Solr's lists, and their exact total. */
  static Found of(JsonNode list, @Nullable Field sortedBy) {
    return new Found(
        FetchedRecord.all(list.path("docs"), sortedBy), list.path("numFound").asLong(), true);
  }

  /**
   * The first records of each query, in one call. Solr goes to its shards twice for that, so it
   * costs about as much as two or three plain ones.
   *
   * @param any matches whatever one of the queries does, or less so as to narrow them all
   */
  static List<Found> ofEach(
      CollectionSearcher searcher, List<Object> queries, Object any, int limit) {
    Map<String, Object> named = new LinkedHashMap<>();
    queries.forEach(query -> named.put("each" + named.size(), query));
    List<String> references = named.keySet().stream().map(name -> "{!v=$" + name + "}").toList();
    Map<String, ?> grouping =
        Map.of("group", true, "group.query", references, "group.limit", limit);
    JsonNode lists = searcher.select(any, named, paging(null, limit, grouping)).path("grouped");
    return references.stream().map(name -> of(lists.path(name).path("doclist"), null)).toList();
  }
}
