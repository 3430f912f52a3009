package org.titledex.search.reconcile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.RecordLookup;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.PagedRequest;
import org.titledex.model.ReconcileCandidate;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;
import org.titledex.search.judge.Judging;

/** Finds and scores the records that a citation may mean, in one snapshot. */
public record Reconciler(
    Snapshot snapshot, Judging judging, Function<SearchRequest, SearchResult> searcher) {
  private static final int LOWEST_MATCH = 90;
  private static final int LEAD_OVER_RIVAL = 10;

  /** Rivals are looked for among this many, however few candidates the client wants. */
  private static final int DEPTH = 25;

  /** The best candidates first. */
  public List<ReconcileCandidate> find(ReconcileRequest citation) {
    if (citation.title().isEmpty()) {
      return List.of();
    }
    Optional<CatalogRecord> named = RecordLookup.find(snapshot, citation.title());
    if (named.isPresent()) {
      return List.of(new ReconcileCandidate(Hit.of(named.get()), 100, true));
    }
    ReconcileScorer scorer = new ReconcileScorer(citation, judging);
    List<ReconcileCandidate> ranked = new ArrayList<>();
    Collection<Hit> hits = hits(citation, scorer.years());
    Map<String, CatalogRecord> records = recordsRootedAt(hits.stream().map(Hit::id).toList());
    for (Hit hit : hits) {
      Optional.ofNullable(records.get(hit.id()))
          .or(() -> RecordLookup.find(snapshot, hit.id()))
          .ifPresent(record -> ranked.add(new ReconcileCandidate(hit, scorer.of(record), false)));
    }
    ranked.sort(Comparator.comparingInt(ReconcileCandidate::score).reversed());
    int rival = ranked.size() > 1 ? ranked.get(1).score() : 0;
    if (!ranked.isEmpty()
        && ranked.get(0).score() >= Math.max(LOWEST_MATCH, rival + LEAD_OVER_RIVAL)) {
      ranked.set(0, new ReconcileCandidate(ranked.get(0).hit(), ranked.get(0).score(), true));
    }
    return ranked.subList(0, Math.min(citation.limit(), ranked.size()));
  }

  /** By id, and in one call. A record's id is nearly always that of its document. */
  private Map<String, CatalogRecord> recordsRootedAt(List<String> ids) {
    Condition rooted = Condition.all(Condition.has(Document.ID, ids), Fields.EVERY_RECORD);
    Map<String, CatalogRecord> records = new HashMap<>();
    for (StoredRecord stored : snapshot.find(rooted, -1, ids.size(), 0).records()) {
      CatalogRecord record = RecordCodec.decode(stored.bytes());
      records.putIfAbsent(record.id(), record);
    }
    return records;
  }

  /** A common title has too many namesakes for one page; its creator and year bring it forward. */
  private Collection<Hit> hits(ReconcileRequest citation, List<Integer> years) {
    List<SearchRequest> searches = new ArrayList<>();
    String fullest = citation.title();
    searches.add(search(fullest, citation));
    if (!citation.creators().isEmpty()) {
      fullest += " " + citation.creators().get(0).split(",", 2)[0];
      searches.add(search(fullest, citation));
    }
    if (!years.isEmpty()) {
      SearchRequest dated = search(fullest, citation);
      dated.filters().fromYear(Collections.min(years)).toYear(Collections.max(years));
      searches.add(dated);
    }
    Map<String, Hit> hits = new LinkedHashMap<>();
    for (SearchRequest search : searches) {
      searcher.apply(search).hits().forEach(hit -> hits.putIfAbsent(hit.id(), hit));
    }
    return hits.values();
  }

  private static SearchRequest search(String text, ReconcileRequest citation) {
    SearchRequest search =
        new SearchRequest(text)
            .limit(Math.min(PagedRequest.MAX_LIMIT, Math.max(DEPTH, citation.limit())));
    citation.types().forEach(search.filters()::type);
    return search;
  }
}
