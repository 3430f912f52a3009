package org.titledex.engine.solr.reading;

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
import org.titledex.engine.solr.layout.SolrQueries;

/**
 * Lists each group once. Solr's own collapsing takes only 32-bit numbers, or strings at a cost for
 * every value in the index. So a page is fetched with some records to spare, and repeats are
 * dropped here; if too few are left, more are fetched from the groups not yet met.
 */
final class SolrGroups implements RecordLists {
  private static final int SPARE = 5;
  private static final Map<String, Object> TOTAL = Map.of("total", SolrFacets.GROUPS);
  private static final Map<String, Object> EACH_GROUP =
      Map.of("type", "terms", "field", "group", "limit", -1);

  private final SolrSnapshot snapshot;
  private final KnownMatches known;
  private final CatalogCounts catalog;
  private final Map<Condition, Long> totals = new HashMap<>();
  private final Map<Long, Long> sizes = new HashMap<>();

  SolrGroups(SolrSnapshot snapshot, KnownMatches known, CatalogCounts catalog) {
    this.snapshot = snapshot;
    this.known = known;
    this.catalog = catalog;
  }

  @Override
  public Found find(Condition asked, long afterRank, int limit, long countUpTo) {
    Condition condition = known.simplified(asked);
    List<StoredRecord> all = known.all(condition);
    Found found;
    if (all != null) {
      Set<Long> met = new HashSet<>();
      List<StoredRecord> firsts = all.stream().filter(it -> met.add(it.group())).toList();
      found =
          new Found(
              firsts.stream().filter(it -> it.rank() > afterRank).limit(limit).toList(),
              firsts.size(),
              true);
    } else {
      Object after = afterRank < 0 ? null : SolrQueries.after(afterRank);
      found = page(SolrQueries.of(condition), after, null, limit, totals.get(condition));
    }
    return SolrSnapshot.countedUpTo(found, countUpTo);
  }

  @Override
  public Found sorted(@Nullable Condition asked, Field by, @Nullable Place place, int limit) {
    Object after = place == null ? null : SolrQueries.after(by, place);
    if (asked == null) {
      Object query = SolrQueries.EVERY_RECORD;
      long total = catalog.distinctValues.get(snapshot, Document.GROUP, () -> total(query));
      return page(query, after, by, limit, total);
    }
    Condition condition = known.simplified(asked);
    return page(SolrQueries.of(condition), after, by, limit, totals.get(condition));
  }

  /** A page of results goes on to ask for its total and its groups' sizes, so those come along. */
  @Override
  public Map<Field, Map<String, Long>> counts(
      @Nullable Condition asked, List<Field> fields, int limit) {
    SolrFacets facets = new SolrFacets(Set.copyOf(fields), limit, true);
    if (asked == null) {
      return snapshot.countsOfAll(facets);
    }
    Condition condition = known.simplified(asked);
    Map<String, Object> question = facets.question();
    question.putAll(TOTAL);
    List<Long> groups = known.groupsOf(condition);
    if (!groups.isEmpty()) {
      Map<String, Object> editions = new HashMap<>(EACH_GROUP);
      editions.put("domain", Map.of("query", SolrQueries.inGroups(groups)));
      question.put("sizes", editions);
    }
    JsonNode answer = snapshot.facets(SolrQueries.of(condition), question);
    totals.put(condition, answer.path("total").asLong());
    sizes.putAll(sizesIn(answer));
    return facets.countsIn(answer);
  }

  /** How many records each of these groups has. */
  Map<Long, Long> sizes(Collection<Long> groups) {
    sizes.putAll(
        matching(
            groups.stream().filter(group -> !sizes.containsKey(group)).toList(),
            SolrQueries.EVERY_RECORD));
    Map<Long, Long> asked = new HashMap<>(sizes);
    asked.keySet().retainAll(Set.copyOf(groups));
    return asked;
  }

  /** How many records each of these groups has that match a query; none is given for 0. */
  private Map<Long, Long> matching(List<Long> groups, Object query) {
    return groups.isEmpty()
        ? Map.of()
        : sizesIn(
            snapshot.facets(
                SolrQueries.bool("must", List.of(SolrQueries.inGroups(groups), query)),
                Map.of("sizes", EACH_GROUP)));
  }

  private static Map<Long, Long> sizesIn(JsonNode facets) {
    Map<Long, Long> sizes = new HashMap<>();
    for (JsonNode bucket : facets.at("/sizes/buckets")) {
      sizes.put(bucket.path("val").asLong(), bucket.path("count").asLong());
    }
    return sizes;
  }

  private long total(Object query) {
    return snapshot.facets(query, TOTAL).path("total").asLong();
  }

  private Found page(
      Object query, @Nullable Object after, @Nullable Field by, int limit, @Nullable Long counted) {
    Object later = after == null ? query : SolrQueries.bool("must", List.of(query, after));
    List<StoredRecord> page = new ArrayList<>();
    Set<Long> met = new HashSet<>();
    Long total = counted;
    for (boolean more = limit > 0; more; ) {
      int rows = (int) Math.min(Integer.MAX_VALUE, 5L * (limit - page.size()) / 4 + SPARE);
      // The first page is counted as it is fetched.
      boolean counting = total == null && after == null;
      JsonNode answer =
          snapshot.select(
              met.isEmpty() ? later : SolrQueries.without(later, SolrQueries.inGroups(met)),
              SolrPages.paging(
                  by, rows, counting ? Map.of("json.facet", SolrJson.write(TOTAL)) : Map.of()));
      if (counting) {
        total = answer.at("/facets/total").asLong();
      }
      List<StoredRecord> fetched = FetchedRecord.all(answer.at("/response/docs"), by);
      List<StoredRecord> firsts = fetched.stream().filter(it -> met.add(it.group())).toList();
      Set<Long> onEarlierPages =
          after == null
              ? Set.of()
              : matching(
                      firsts.stream().map(StoredRecord::group).toList(),
                      SolrQueries.without(query, after))
                  .keySet();
      firsts.stream()
          .filter(it -> !onEarlierPages.contains(it.group()))
          .limit(limit - page.size())
          .forEach(page::add);
      more = page.size() < limit && fetched.size() == rows;
    }
    return new Found(page, total == null ? total(query) : total, true);
  }
}
