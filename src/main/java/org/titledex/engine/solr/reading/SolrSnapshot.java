package org.titledex.engine.solr.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Snapshot;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.client.SolrJson;
import org.titledex.engine.solr.layout.SolrLayout;
import org.titledex.engine.solr.layout.SolrQueries;

/**
 * Answers from one generation. Solr keeps no old view for a client, so each call sees the updates
 * that have been committed to that generation by then.
 */
public final class SolrSnapshot implements Snapshot {
  private static final int SOURCES_A_PAGE = 1000;

  /** Fewer conditions are quicker asked one by one. */
  private static final int FEWEST_TOGETHER = 3;

  /** Well within the 1,024 clauses that Solr allows. */
  private static final int MOST_CLAUSES_TOGETHER = 500;

  private final Map<String, String> manifest;
  private final @Nullable CollectionSearcher searcher;
  private final CatalogCounts catalog;
  private final KnownMatches known = new KnownMatches();
  private final SolrGroups groups;

  /** Without a searcher, stands for an index that does not exist yet. */
  public SolrSnapshot(
      Map<String, String> manifest, @Nullable CollectionSearcher searcher, CatalogCounts catalog) {
    this.manifest = manifest;
    this.searcher = searcher;
    this.catalog = catalog;
    groups = new SolrGroups(this, known, catalog);
  }

  @Override
  public Map<String, String> manifest() {
    return manifest;
  }

  @Override
  public void expect(int limit, Supplier<List<Condition>> conditions) {
    List<Condition> unknown = new ArrayList<>();
    int clauses = 0;
    for (Condition asked : conditions.get()) {
      Condition condition = known.simplified(asked);
      if (known.page(condition, -1, limit) == null && !unknown.contains(condition)) {
        clauses += SolrQueries.clausesIn(condition);
        if (clauses <= MOST_CLAUSES_TOGETHER) {
          unknown.add(condition);
        }
      }
    }
    if (searcher != null && limit > 0 && unknown.size() >= FEWEST_TOGETHER) {
      List<Object> queries = unknown.stream().map(SolrQueries::of).toList();
      Object any = SolrQueries.of(new Condition.Any(unknown));
      List<Found> lists = SolrPages.ofEach(searcher, queries, any, limit);
      for (int i = 0; i < lists.size(); i++) {
        known.note(unknown.get(i), lists.get(i));
      }
    }
  }

  @Override
  public Found find(Condition asked, long afterRank, int limit, long countUpTo) {
    Condition condition = known.simplified(asked);
    Found found = known.page(condition, afterRank, limit);
    if (found == null) {
      Object after = afterRank < 0 ? null : SolrQueries.after(afterRank);
      found = page(SolrQueries.of(condition), after, null, limit, countUpTo);
      if (after == null) {
        known.note(condition, found);
      }
    }
    return countedUpTo(found, countUpTo);
  }

  static Found countedUpTo(Found found, long most) {
    return new Found(found.records(), Math.min(found.total(), most), found.total() <= most);
  }

  @Override
  public Found sorted(@Nullable Condition condition, Field by, @Nullable Place after, int limit) {
    return page(
        condition == null ? SolrQueries.EVERY_RECORD : SolrQueries.of(known.simplified(condition)),
        after == null ? null : SolrQueries.after(by, after),
        by,
        limit,
        Long.MAX_VALUE);
  }

  private Found page(
      Object query, @Nullable Object after, @Nullable Field by, int limit, long countUpTo) {
    Object later = after == null ? query : SolrQueries.bool("must", List.of(query, after));
    Found page =
        SolrPages.of(select(later, SolrPages.paging(by, limit, Map.of())).path("response"), by);
    if (after == null || page.total() > countUpTo) {
      return page;
    }
    long total = select(query, Map.of("rows", 0)).at("/response/numFound").asLong();
    return new Found(page.records(), total, true);
  }

  @Override
  public RecordLists grouped() {
    return groups;
  }

  @Override
  public Map<Long, Long> groupSizes(Collection<Long> asked) {
    return groups.sizes(asked);
  }

  @Override
  public Map<Field, Map<String, Long>> counts(
      @Nullable Condition condition, List<Field> fields, int limit) {
    SolrFacets facets = new SolrFacets(Set.copyOf(fields), limit, false);
    return condition == null
        ? countsOfAll(facets)
        : facets.countsIn(facets(SolrQueries.of(known.simplified(condition)), facets.question()));
  }

  Map<Field, Map<String, Long>> countsOfAll(SolrFacets facets) {
    return catalog.facets.get(
        this, facets, () -> facets.countsIn(facets(SolrQueries.EVERY_RECORD, facets.question())));
  }

  JsonNode facets(Object query, Map<String, Object> question) {
    return select(query, Map.of("rows", 0, "json.facet", SolrJson.write(question))).path("facets");
  }

  @Override
  public List<ScannedKey> scan(
      Field field,
      BytesRef from,
      @Nullable BytesRef before,
      @Nullable Condition filter,
      int keys,
      int recordsPerKey) {
    Object query = filter == null ? null : SolrQueries.of(known.simplified(filter));
    return searcher == null || SolrQueries.NOTHING.equals(query)
        ? List.of()
        : new SolrKeyScan(searcher, field, query, keys, recordsPerKey).between(from, before);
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
    return searcher == null || query.equals(SolrQueries.NOTHING)
        ? SolrJson.read("{}")
        : searcher.select(query, parameters);
  }

  @Override
  public void close() {}
}
