package org.titledex.search.rank;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.Headings;
import org.titledex.index.codec.RecordCodec;
import org.titledex.index.works.WorkKeys;
import org.titledex.model.BadRequestException;
import org.titledex.model.Editions;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchRequest.Sort;
import org.titledex.model.SearchResult;
import org.titledex.model.SearchResult.FacetValue;
import org.titledex.model.SearchResult.Match;
import org.titledex.search.judge.HitBuilder;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.Judging;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.paging.Cursor;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Candidates.Candidate;
import org.titledex.search.rank.RankedList.Position;
import org.titledex.search.series.SeriesLookup;

/** The catalog's search box. Thread-safe. */
public final class Search {
  private static final int FACET_VALUES = 30;
  private static final Map<String, Field> FACETS =
      Map.of(
          "format",
          Fields.FORMAT,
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

  private record Listing(
      long total,
      boolean exact,
      List<StoredRecord> records,
      List<Hit> hits,
      @Nullable Cursor next) {}

  private final Judging judging;
  private final SeriesLookup series;
  private final Headings headings;

  public Search(Judging judging, SeriesLookup series, Headings headings) {
    this.judging = judging;
    this.series = series;
    this.headings = headings;
  }

  public SearchResult answer(
      Snapshot snapshot, SearchRequest request, @Nullable Condition filter, String scope) {
    Query query = Query.typed(request.query(), judging.analysis());
    Field order = orderOf(request);
    Aim aim = order == null && filter == null ? Aim.ORDER : Aim.MEANING;
    Ranking ranking = request.query().isBlank() ? null : rank(snapshot, query, aim);
    if (ranking != null && filter != null) {
      ranking = ranking.within(filter, series);
    }
    // Null is every record, for which an engine has much ready.
    Condition matches =
        ranking != null
            ? ranking.matches()
            : filter == null ? null : Condition.all(Fields.EVERY_RECORD, filter);
    RecordLists lists = request.groupByWork() ? snapshot.grouped() : snapshot;
    Map<String, List<FacetValue>> facets = facets(lists, matches, request.facets());
    Listing listing =
        order != null
            ? sorted(lists, matches, order, request, ranking, scope)
            : byRelevance(requireNonNull(ranking).list(request.groupByWork()), request, scope);
    ScoredRecord first = ranking == null ? null : ranking.first();
    Match match = listing.total() == 0 ? Match.NONE : first == null ? Match.ALL : first.match();
    if (match == Match.ALL && first != null && !first.isFor(query)) {
      match = Match.CORRECTED;
    }
    boolean changed = first != null && match != Match.ALL && match != Match.NONE;
    return new SearchResult(
        listing.total(),
        listing.exact(),
        match,
        changed ? requireNonNull(first).rewritten() : null,
        changed ? requireNonNull(first).setAside() : List.of(),
        request.groupByWork() ? withEditions(snapshot, listing) : listing.hits(),
        facets,
        listing.next() == null ? null : listing.next().encode(scope));
  }

  /** The best few records for a reader who is still typing. */
  public List<ScoredRecord> whileTyping(Snapshot snapshot, Query query) {
    return onAnyKeyboard(
            snapshot, query, judge -> QuickRanking.of(snapshot, judge), QuickRanking::first)
        .hits();
  }

  private Ranking rank(Snapshot snapshot, Query query, Aim aim) {
    return onAnyKeyboard(
        snapshot,
        query,
        judge -> Ranking.of(snapshot, judge, judging, series, aim),
        Ranking::first);
  }

  /** The answer to a query as it was typed, or as it was meant on another keyboard. */
  private <T> T onAnyKeyboard(
      Snapshot snapshot,
      Query query,
      Function<Judge, T> answerFor,
      Function<T, @Nullable ScoredRecord> firstOf) {
    T best = answerFor.apply(judging.of(query));
    ScoredRecord first = firstOf.apply(best);
    if (first != null && (!first.isGuess() || first.score() > 0)) {
      return best;
    }
    for (String text : judging.analysis().inOtherLayouts(query.text())) {
      Query other = new Query(text, judging.analysis());
      if (!snapshot.find(other.matches(), -1, 1, 0).records().isEmpty()) {
        T answer = answerFor.apply(judging.of(other));
        ScoredRecord its = firstOf.apply(answer);
        if (its != null && (first == null || its.score() > first.score())) {
          best = answer;
          first = its;
        }
      }
    }
    return best;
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

  private static Listing byRelevance(RankedList list, SearchRequest request, String scope) {
    Position from = Position.START;
    if (request.cursor() != null) {
      List<Long> numbers = Cursor.decode(request.cursor(), scope, 3, 0).numbers();
      if (numbers.get(2) != list.fingerprint()) {
        throw Cursor.refusal();
      }
      from = new Position(numbers.get(0).intValue(), numbers.get(1));
    }
    RankedList.Page page = list.page(from, request.limit());
    Position next = page.next();
    return new Listing(
        list.count().total(),
        list.count().exact(),
        page.hits().stream().map(Candidate::stored).toList(),
        page.hits().stream().map(hit -> HitBuilder.of(hit.scored(), request.explain())).toList(),
        next == null
            ? null
            : new Cursor(List.of((long) next.tier(), next.after(), list.fingerprint()), List.of()));
  }

  private static Listing sorted(
      RecordLists lists,
      @Nullable Condition matches,
      Field order,
      SearchRequest request,
      @Nullable Ranking ranking,
      String scope) {
    Cursor cursor = request.cursor() == null ? null : Cursor.decode(request.cursor(), scope, 1, 1);
    Found found =
        lists.sorted(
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
      hits.add(
          ranking == null
              ? HitBuilder.of(RecordCodec.decodeBrief(stored.bytes()), request.explain())
              : HitBuilder.of(ranking.score(stored), request.explain()));
    }
    StoredRecord last = page.size() < found.records().size() ? page.get(page.size() - 1) : null;
    return new Listing(
        found.total(),
        found.exact(),
        page,
        hits,
        last == null ? null : new Cursor(List.of(last.rank()), List.of(last.sortKey())));
  }

  private static List<Hit> withEditions(Snapshot snapshot, Listing listing) {
    List<Long> works = listing.records().stream().map(StoredRecord::group).toList();
    Map<Long, Long> sizes = snapshot.groupSizes(works);
    List<Hit> hits = new ArrayList<>();
    for (long work : works) {
      Editions editions = new Editions(sizes.getOrDefault(work, 1L), WorkKeys.token(work));
      hits.add(listing.hits().get(hits.size()).standingFor(editions));
    }
    return hits;
  }

  private static Map<String, List<FacetValue>> facets(
      RecordLists lists, @Nullable Condition matches, List<String> names) {
    if (!FACETS.keySet().containsAll(names)) {
      throw new BadRequestException(
          "facets", "must be some of " + String.join(", ", new TreeSet<>(FACETS.keySet())));
    }
    List<Field> fields = names.stream().distinct().map(FACETS::get).toList();
    Map<Field, Map<String, Long>> counts =
        fields.isEmpty() ? Map.of() : lists.counts(matches, fields, FACET_VALUES);
    Map<String, List<FacetValue>> facets = new LinkedHashMap<>();
    for (String name : names) {
      facets.put(
          name,
          counts.getOrDefault(FACETS.get(name), Map.of()).entrySet().stream()
              .map(counted -> new FacetValue(counted.getKey(), counted.getValue()))
              .toList());
    }
    return facets;
  }
}
