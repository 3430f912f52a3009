package org.titledex.engine.solr.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Field;
import org.titledex.engine.solr.layout.SolrLayout;

/**
 * The commonest values of some fields, as a question to Solr's JSON facets and from their answer.
 *
 * @param grouped whether to count groups instead of records
 */
record SolrFacets(Set<Field> fields, int limit, boolean grouped) {
  /** Exact, since the shards have no group in common. */
  static final String GROUPS = "unique(group)";

  private static final int SPARE_ON_EACH_SHARD = 1000;

  /** Solr breaks ties in the order of UTF-16, which is not quite that of bytes. */
  private static final int SPARE_FOR_TIES = 20;

  /**
   * Each shard names its commonest values, and is then asked for those that only others named. So
   * counts are exact, and a value is missed only if it is far down on every shard.
   */
  Map<String, Object> question() {
    Map<String, Object> question = new LinkedHashMap<>();
    for (Field field : fields) {
      Map<String, Object> facet = new HashMap<>(Map.of("type", "terms", "refine", true));
      facet.put("field", SolrLayout.name(field));
      facet.put("limit", Math.min(Integer.MAX_VALUE / 2, (long) limit + SPARE_FOR_TIES));
      facet.put("overrequest", SPARE_ON_EACH_SHARD);
      facet.put("overrefine", SPARE_ON_EACH_SHARD);
      if (grouped) {
        facet.put("facet", Map.of("groups", GROUPS));
        facet.put("sort", "groups desc");
      }
      question.put(SolrLayout.name(field), facet);
    }
    return question;
  }

  Map<Field, Map<String, Long>> countsIn(JsonNode answer) {
    Map<Field, Map<String, Long>> counts = new LinkedHashMap<>();
    for (Field field : fields) {
      counts.put(field, commonest(answer.path(SolrLayout.name(field)).path("buckets")));
    }
    return Collections.unmodifiableMap(counts);
  }

  private Map<String, Long> commonest(JsonNode buckets) {
    Map<String, Long> counts = new LinkedHashMap<>();
    buckets
        .valueStream()
        .map(
            bucket ->
                Map.entry(
                    bucket.path("val").asText().substring(SolrLayout.MARK.length()),
                    bucket.path(grouped ? "groups" : "count").asLong()))
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(count -> new BytesRef(count.getKey())))
        .limit(limit)
        .forEachOrdered(count -> counts.put(count.getKey(), count.getValue()));
    return Collections.unmodifiableMap(counts);
  }
}
