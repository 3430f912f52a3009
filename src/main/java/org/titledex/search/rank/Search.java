package org.titledex.search.rank;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.Headings;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.BadRequestException;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchRequest.Sort;
import org.titledex.model.SearchResult;
import org.titledex.model.SearchResult.FacetValue;
import org.titledex.model.SearchResult.Match;
import org.titledex.search.paging.Cursor;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Retrieval.Position;

/** The catalog's search box. Thread-safe. */
public final class Search {
  private static final int FACET_VALUES = 30;
  private static final Map<String, Field> FACETS =
      Map.of(
          "type",
          Fields.TYPE,
          "model",
          Fields.MODEL,
          "language",
          Fields.LANGUAGE,
          "kind",
          Fields.KIND,
          "series",
          Fields.SERIES,
          "decade",
          Fields.DECADE);

  /** The query that is answered, which may not be the one typed. */
  public record AnsweredQuery(Retrieval retrieval, Match match) {}

  private record Listing(long total, boolean exact, List<Hit> hits, @Nullable Cursor next) {}

  private final SearchKit kit;
  private final Headings headings;

  public Search(SearchKit kit, Headings headings) {
    this.kit = kit;
    this.headings = headings;
  }

  public SearchResult answer(
      Snapshot snapshot, SearchRequest request, @Nullable Condition filter, String scope) {
    Query query = Query.typed(request.query(), kit.analysis());
    Field order = orderOf(request);
    AnsweredQuery reading = request.query().isBlank() ? null : read(snapshot, query);
    if (reading != null && filter != null) {
      // A filter narrows what the reader meant; it does not change it.
      reading =
          new AnsweredQuery(
              new Retrieval(snapshot, reading.retrieval().query(), filter, kit), reading.match());
    }
    Condition matches =
        reading == null
            ? Condition.all(Fields.EVERY_RECORD, filter)
            : reading.retrieval().matches();
    Map<String, List<FacetValue>> facets = facets(snapshot, matches, request.facets());
    Listing listing =
        order != null
            ? sorted(snapshot, matches, order, request, reading, scope)
            : byRelevance(requireNonNull(reading).retrieval(), request, scope);
    Match match = listing.total() == 0 ? Match.NONE : reading == null ? Match.ALL : reading.match();
    String corrected =
        reading == null || match == Match.ALL || match == Match.NONE
            ? null
            : reading.retrieval().query().text();
    return new SearchResult(
        listing.total(),
        listing.exact(),
        match,
        corrected,
        listing.hits(),
        facets,
        listing.next() == null ? null : listing.next().encode(scope));
  }

  /** The query as typed, unless that finds nothing good and another reading of it does. */
  public AnsweredQuery read(Snapshot snapshot, Query query) {
    Retrieval typed = new Retrieval(snapshot, query, null, kit);
    boolean weak =
        typed.total() <= Retrieval.HEAD && typed.bestScore() < kit.weights().of(Weight.GOOD);
    QueryCorrector.Proposal proposal =
        weak && query.size() > 0
            ? new QueryCorrector(snapshot, query, kit).propose(typed.total() == 0)
            : null;
    if (proposal != null) {
      Retrieval meant = new Retrieval(snapshot, kit.query(proposal.rewrite().text()), null, kit);
      boolean clearlyBetter =
          typed.total() == 0 || meant.bestScore() >= kit.weights().of(Weight.WHOLE);
      if (meant.total() > 0 && clearlyBetter) {
        return new AnsweredQuery(
            meant, proposal.rewrite().dropped() > 0 ? Match.PARTIAL : Match.CORRECTED);
      }
    }
    return new AnsweredQuery(typed, Match.ALL);
  }

  /**
   * The field to sort by, or null for relevance. With no query nothing is more relevant, so titles
   * come in filing order.
   */
  private @Nullable Field orderOf(SearchRequest request) {
    Field byTitle =
        request.locale() == null && request.sort() == Sort.RELEVANCE && !request.query().isBlank()
            ? null
            : headings.sortField(request.locale());
    return switch (request.sort()) {
      case RELEVANCE -> request.query().isBlank() ? byTitle : null;
      case TITLE -> byTitle;
      case DATE -> Fields.NEWEST;
      case OLDEST -> Fields.OLDEST;
    };
  }

  private static Listing byRelevance(Retrieval retrieval, SearchRequest request, String scope) {
    Position from = Position.START;
    if (request.cursor() != null) {
      List<Long> numbers = Cursor.decode(request.cursor(), scope, 2, 0).numbers();
      from = new Position(numbers.get(0).intValue(), numbers.get(1));
    }
    Retrieval.Page page = retrieval.page(from, request.limit());
    List<Hit> hits =
        page.verdicts().stream()
            .map(verdict -> HitBuilder.of(verdict, retrieval.query(), request.explain()))
            .toList();
    Position next = page.next();
    return new Listing(
        retrieval.total(),
        retrieval.isTotalExact(),
        hits,
        next == null ? null : new Cursor(List.of((long) next.tier(), next.after()), List.of()));
  }

  private static Listing sorted(
      Snapshot snapshot,
      Condition matches,
      Field order,
      SearchRequest request,
      @Nullable AnsweredQuery reading,
      String scope) {
    Cursor cursor = request.cursor() == null ? null : Cursor.decode(request.cursor(), scope, 1, 1);
    Found found =
        snapshot.sorted(
            matches,
            order,
            cursor == null
                ? null
                : new Snapshot.Place(cursor.keys().get(0), cursor.numbers().get(0)),
            request.limit() + 1);
    List<StoredRecord> page =
        found.records().subList(0, Math.min(request.limit(), found.records().size()));
    List<Hit> hits = new ArrayList<>();
    for (StoredRecord stored : page) {
      if (reading == null) {
        CatalogRecord record = RecordCodec.decodeBrief(stored.bytes());
        hits.add(
            Hit.of(
                record,
                null,
                request.explain() ? List.of(Explanation.filing(record.preferredTitle())) : null));
      } else {
        hits.add(
            HitBuilder.of(
                reading.retrieval().judge(stored), reading.retrieval().query(), request.explain()));
      }
    }
    StoredRecord last = page.size() < found.records().size() ? page.get(page.size() - 1) : null;
    return new Listing(
        found.total(),
        found.exact(),
        hits,
        last == null ? null : new Cursor(List.of(last.rank()), List.of(last.sortKey())));
  }

  private static Map<String, List<FacetValue>> facets(
      Snapshot snapshot, Condition matches, List<String> names) {
    Map<String, List<FacetValue>> facets = new LinkedHashMap<>();
    for (String name : names) {
      Field field = FACETS.get(name);
      if (field == null) {
        throw new BadRequestException(
            "facets", "must be some of " + String.join(", ", new TreeSet<>(FACETS.keySet())));
      }
      facets.computeIfAbsent(
          name,
          unused ->
              snapshot.counts(matches, field, FACET_VALUES).entrySet().stream()
                  .map(counted -> new FacetValue(counted.getKey(), counted.getValue()))
                  .toList());
    }
    return facets;
  }
}
