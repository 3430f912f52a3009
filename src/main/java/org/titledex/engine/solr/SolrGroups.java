package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.Snapshot.Place;
import org.titledex.engine.StoredRecord;
import org.titledex.engine.solr.client.SolrJson;

/**
 * Lists each group once. Solr's own collapsing takes only 32-bit numbers, or strings at a cost for
 * every value in the index. So a page is fetched with some records to spare, and repeats are
 * dropped here; if too few are left, more are fetched from the groups not yet met.
 */
record SolrGroups(SolrSnapshot snapshot) implements RecordLists {
  /** Exact, since the shards have no group in common. */
  static final String DISTINCT = "unique(group)";

  private static final int SPARE = 5;

  @Override
  public Found find(Condition condition, long afterRank, int limit, long countUpTo) {
    Object after = afterRank < 0 ? null : SolrQueries.after(afterRank);
    Found found = page(SolrQueries.of(condition), after, null, limit);
    return new Found(
        found.records(), Math.min(found.total(), countUpTo), found.total() <= countUpTo);
  }

  @Override
  public Found sorted(@Nullable Condition condition, Field by, @Nullable Place after, int limit) {
    return page(
        SolrQueries.records(condition),
        after == null ? null : SolrQueries.after(by, after),
        by,
        limit);
  }

  @Override
  public Map<Field, Map<String, Long>> counts(
      @Nullable Condition condition, List<Field> facets, int limit) {
    return snapshot.counts(condition, facets, limit, true);
  }

  /** How many records each of these groups has that match a query. */
  Map<Long, Long> sizes(Collection<Long> groups, Object query) {
    Map<Long, Long> sizes = new HashMap<>();
    if (!groups.isEmpty()) {
      Object each = Map.of("sizes", Map.of("type", "terms", "field", "group", "limit", -1));
      snapshot
          .select(
              SolrQueries.bool("must", List.of(SolrQueries.of(Document.inGroups(groups)), query)),
              Map.of("rows", 0, "json.facet", SolrJson.write(each)))
          .at("/facets/sizes/buckets")
          .forEach(bucket -> sizes.put(bucket.path("val").asLong(), bucket.path("count").asLong()));
    }
    return sizes;
  }

  private Found page(Object query, @Nullable Object after, @Nullable Field by, int limit) {
    Map<String, Object> counting = Map.of("json.facet", SolrJson.write(Map.of("total", DISTINCT)));
    Object later = after == null ? query : SolrQueries.bool("must", List.of(query, after));
    List<StoredRecord> page = new ArrayList<>();
    Set<Long> met = new HashSet<>();
    // The first page is counted as it is fetched.
    JsonNode counted =
        after == null ? null : snapshot.select(query, SolrSnapshot.paging(by, 0, counting));
    for (boolean more = true; more; ) {
      int rows = (int) Math.min(Integer.MAX_VALUE, 5L * (limit - page.size()) / 4 + SPARE);
      JsonNode answer =
          snapshot.select(
              SolrQueries.without(later, SolrQueries.of(Document.inGroups(met))),
              SolrSnapshot.paging(by, rows, counted == null ? counting : Map.of()));
      counted = counted == null ? answer : counted;
      List<StoredRecord> fetched = FetchedRecord.all(answer.at("/response/docs"), by);
      List<StoredRecord> firsts = fetched.stream().filter(it -> met.add(it.group())).toList();
      Set<Long> onEarlierPages =
          after == null
              ? Set.of()
              : sizes(
                      firsts.stream().map(StoredRecord::group).toList(),
                      SolrQueries.without(query, after))
                  .keySet();
      firsts.stream()
          .filter(it -> !onEarlierPages.contains(it.group()))
          .limit(limit - page.size())
          .forEach(page::add);
      more = page.size() < limit && fetched.size() == rows;
    }
    return new Found(page, counted == null ? 0 : counted.at("/facets/total").asLong(), true);
  }
}
