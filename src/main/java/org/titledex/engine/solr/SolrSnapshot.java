package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Snapshot;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.client.SolrJson;

/**
 * Answers from one generation. Solr keeps no old view for a client, so each call sees the updates
 * that have been committed to that generation by then.
 */
final class SolrSnapshot implements Snapshot {
  private static final int SOURCES_A_PAGE = 1000;

  private static final int SPARE_ON_EACH_SHARD = 1000;

  /** Solr breaks ties in the order of UTF-16, which is not quite that of bytes. */
  private static final int SPARE_FOR_TIES = 20;

  /** Sorts after every key. */
  private static final String END = SolrLayout.MARK + "~";

  private final Map<String, String> manifest;
  private final @Nullable CollectionSearcher searcher;

  /** Without a searcher, stands for an index that does not exist yet. */
  SolrSnapshot(Map<String, String> manifest, @Nullable CollectionSearcher searcher) {
    this.manifest = manifest;
    this.searcher = searcher;
  }

  @Override
  public Map<String, String> manifest() {
    return manifest;
  }

  @Override
  public Found find(Condition condition, long afterRank, int limit, long countUpTo) {
    Found found =
        page(
            SolrQueries.of(condition),
            afterRank < 0 ? null : SolrQueries.after(afterRank),
            null,
            limit,
            countUpTo);
    return new Found(
        found.records(), Math.min(found.total(), countUpTo), found.total() <= countUpTo);
  }

  @Override
  public Found sorted(@Nullable Condition condition, Field by, @Nullable Place after, int limit) {
    return page(
        SolrQueries.records(condition),
        after == null ? null : SolrQueries.after(by, after),
        by,
        limit,
        Long.MAX_VALUE);
  }

  private Found page(
      Object query, @Nullable Object after, @Nullable Field by, int limit, long countUpTo) {
    JsonNode page =
        select(
                after == null ? query : SolrQueries.bool("must", List.of(query, after)),
                paging(by, limit, Map.of()))
            .path("response");
    long total = page.path("numFound").asLong();
    if (after != null && total <= countUpTo) {
      total = select(query, Map.of("rows", 0)).path("response").path("numFound").asLong();
    }
    return new Found(FetchedRecord.all(page.path("docs"), by), total, true);
  }

  /** The parameters for the first records in an order, with some others. */
  static Map<String, Object> paging(@Nullable Field by, int rows, Map<String, ?> others) {
    Map<String, Object> parameters = new HashMap<>(others);
    parameters.put("rows", rows);
    parameters.put("sort", (by == null ? "" : SolrLayout.name(by) + " asc,") + "rank asc");
    parameters.put("fl", FetchedRecord.FIELDS + (by == null ? "" : "," + SolrLayout.name(by)));
    return parameters;
  }

  @Override
  public RecordLists grouped() {
    return new SolrGroups(this);
  }

  @Override
  public Map<Long, Long> groupSizes(Collection<Long> groups) {
    return new SolrGroups(this).sizes(groups, SolrQueries.EVERYTHING);
  }

  @Override
  public Map<Field, Map<String, Long>> counts(
      @Nullable Condition condition, List<Field> facets, int limit) {
    return counts(condition, facets, limit, false);
  }

  Map<Field, Map<String, Long>> counts(
      @Nullable Condition condition, List<Field> facets, int limit, boolean grouped) {
    Map<String, Object> asked = new LinkedHashMap<>();
    facets.forEach(facet -> asked.put(SolrLayout.name(facet), facet(facet, limit, grouped)));
    JsonNode answer =
        select(
                condition == null ? SolrQueries.EVERYTHING : SolrQueries.of(condition),
                Map.of("rows", 0, "json.facet", SolrJson.write(asked)))
            .path("facets");
    Map<Field, Map<String, Long>> counts = new LinkedHashMap<>();
    for (Field facet : facets) {
      counts.put(facet, commonest(answer.path(SolrLayout.name(facet)).path("buckets"), limit));
    }
    return counts;
  }

  /**
   * Each shard names its commonest values, and is then asked for those that only others named. So
   * counts are exact, and a value is missed only if it is far down on every shard.
   */
  private static Map<String, Object> facet(Field facet, int limit, boolean grouped) {
    return Map.of(
        "type",
        "terms",
        "field",
        SolrLayout.name(facet),
        "limit",
        Math.min(Integer.MAX_VALUE / 2, (long) limit + SPARE_FOR_TIES),
        "overrequest",
        SPARE_ON_EACH_SHARD,
        "overrefine",
        SPARE_ON_EACH_SHARD,
        "refine",
        true,
        "facet",
        grouped ? Map.of("groups", SolrGroups.DISTINCT) : Map.of(),
        "sort",
        grouped ? "groups desc" : "count desc");
  }

  private static Map<String, Long> commonest(JsonNode buckets, int limit) {
    Map<String, Long> counts = new LinkedHashMap<>();
    buckets
        .valueStream()
        .map(
            bucket ->
                Map.entry(
                    bucket.path("val").asText().substring(SolrLayout.MARK.length()),
                    bucket.path(bucket.has("groups") ? "groups" : "count").asLong()))
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(count -> new BytesRef(count.getKey())))
        .limit(limit)
        .forEachOrdered(count -> counts.put(count.getKey(), count.getValue()));
    return counts;
  }

  @Override
  public List<ScannedKey> scan(
      Field field,
      BytesRef from,
      @Nullable BytesRef before,
      @Nullable Condition filter,
      int keys,
      int recordsPerKey) {
    return searcher == null
        ? List.of()
        : new SolrKeyScan(searcher, field, filter, keys, recordsPerKey)
            .between(SolrLayout.key(from), before == null ? END : SolrLayout.key(before));
  }

  @Override
  public List<KeptDocument> sources(Condition condition, int limit) {
    List<KeptDocument> found = new ArrayList<>();
    visit(SolrQueries.of(condition), limit, found::add);
    return found;
  }

  @Override
  public void forEachSource(@Nullable Condition condition, Consumer<KeptDocument> visitor) {
    visit(
        condition == null ? SolrQueries.EVERYTHING : SolrQueries.of(condition),
        Long.MAX_VALUE,
        visitor);
  }

  private void visit(Object query, long limit, Consumer<KeptDocument> visitor) {
    String cursor = "*";
    for (long left = limit; left > 0; left -= SOURCES_A_PAGE) {
      JsonNode answer =
          select(
              query,
              Map.of(
                  "rows",
                  Math.min(left, SOURCES_A_PAGE),
                  "sort",
                  "id asc",
                  "cursorMark",
                  cursor,
                  "fl",
                  "resource,source,record"));
      JsonNode documents = answer.path("response").path("docs");
      for (JsonNode document : documents) {
        visitor.accept(
            new KeptDocument(
                document.path("resource").asText(),
                SolrLayout.bytesOf(document.path("source")),
                document.has("record") ? SolrLayout.bytesOf(document.path("record")) : null));
      }
      if (documents.size() < SOURCES_A_PAGE) {
        return;
      }
      cursor = answer.path("nextCursorMark").asText();
    }
  }

  JsonNode select(Object query, Map<String, ?> parameters) {
    return searcher == null ? SolrJson.read("{}") : searcher.select(query, parameters);
  }

  @Override
  public void close() {}
}
