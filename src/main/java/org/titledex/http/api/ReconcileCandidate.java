package org.titledex.http.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.titledex.Titledex;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.PagedRequest;
import org.titledex.model.SearchRequest;

/**
 * A record that a citation may mean.
 *
 * @param score from 0 to 100
 * @param match whether it fits the citation and has no close rival
 */
record ReconcileCandidate(Hit hit, int score, boolean match) {
  private static final int LOWEST_MATCH = 90;
  private static final int LEAD_OVER_RIVAL = 10;

  /** Rivals are looked for among this many, however few candidates the client wants. */
  private static final int DEPTH = 25;

  /** The best candidates first. */
  static List<ReconcileCandidate> find(Titledex index, ReconcileQuery citation) {
    if (citation.title().isEmpty()) {
      return List.of();
    }
    Optional<CatalogRecord> named = index.record(citation.title());
    if (named.isPresent()) {
      return List.of(new ReconcileCandidate(Hit.of(named.get()), 100, true));
    }
    ReconcileScorer likeness = new ReconcileScorer(citation);
    List<ReconcileCandidate> ranked = new ArrayList<>();
    for (Hit hit : hits(index, citation, likeness.years())) {
      ranked.add(new ReconcileCandidate(hit, likeness.of(hit), false));
    }
    ranked.sort(Comparator.comparingInt(ReconcileCandidate::score).reversed());
    int rival = ranked.size() > 1 ? ranked.get(1).score : 0;
    if (!ranked.isEmpty()
        && ranked.get(0).score >= Math.max(LOWEST_MATCH, rival + LEAD_OVER_RIVAL)) {
      ranked.set(0, new ReconcileCandidate(ranked.get(0).hit, ranked.get(0).score, true));
    }
    return ranked.subList(0, Math.min(citation.limit(), ranked.size()));
  }

  /** A common title has too many namesakes for one page; its creator and year bring it forward. */
  private static Collection<Hit> hits(
      Titledex index, ReconcileQuery citation, List<Integer> years) {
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
      index.search(search).hits().forEach(hit -> hits.putIfAbsent(hit.id(), hit));
    }
    return hits.values();
  }

  private static SearchRequest search(String text, ReconcileQuery citation) {
    SearchRequest search =
        new SearchRequest(text)
            .limit(Math.min(PagedRequest.MAX_LIMIT, Math.max(DEPTH, citation.limit())));
    citation.types().forEach(search.filters()::type);
    return search;
  }
}
