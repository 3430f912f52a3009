package org.titledex.search;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Snapshot;
import org.titledex.index.Fields;
import org.titledex.index.Scheme;
import org.titledex.model.Alphabet;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.ReconcileCandidate;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.Status;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import org.titledex.rules.Rules;
import org.titledex.search.browse.Browse;
import org.titledex.search.judge.Judging;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Search;
import org.titledex.search.reconcile.Reconciler;
import org.titledex.search.series.SeriesLookup;
import org.titledex.search.suggest.CommonOpenings;
import org.titledex.search.suggest.Suggest;

/** Every question that can be put to an index that has one scheme. Thread-safe. */
public final class Catalog {
  private final Scheme scheme;
  private final Judging judging;
  private final SeriesLookup series;
  private final CommonOpenings openings = new CommonOpenings();
  private final Search search;
  private final Browse browse;
  private final FilterConditions filters;

  /** Part of every cursor's checksum, so that one made under other rules is refused. */
  private final String edition;

  /** A catalog that reads by this scheme and ranks by the rules in force. */
  public Catalog(Scheme scheme, Rules inForce) {
    this.scheme = scheme;
    judging = new Judging(scheme.analysis(), scheme.filing(), inForce);
    series = new SeriesLookup(scheme.seriesKeys());
    search = new Search(judging, series, scheme.headings());
    browse = new Browse(scheme.headings(), scheme.filingKeys(), scheme.filing());
    filters = new FilterConditions(scheme.languages(), scheme.headings(), series);
    edition = scheme.manifest().icu() + " " + scheme.manifest().rules().hashCode();
  }

  public Scheme scheme() {
    return scheme;
  }

  public SearchResult search(Snapshot snapshot, SearchRequest request) {
    String scope =
        String.join(
            "\n",
            edition,
            request.groupByWork() ? "search by work" : "search",
            request.query(),
            request.sort().name(),
            String.valueOf(request.locale()),
            request.filters().values().toString());
    return search.answer(snapshot, request, filters.of(request.filters(), snapshot), scope);
  }

  public List<Suggestion> suggest(Snapshot snapshot, SuggestRequest request) {
    return new Suggest(snapshot, judging, search, openings, request).answer();
  }

  public List<ReconcileCandidate> reconcile(Snapshot snapshot, ReconcileRequest request) {
    return new Reconciler(snapshot, judging, asked -> search(snapshot, asked)).find(request);
  }

  public BrowsePage browse(Snapshot snapshot, BrowseRequest request) {
    Query.refuseIfLong("from", request.from());
    return browse.page(
        snapshot, request, filters.of(request.filters(), snapshot), edition + " browse");
  }

  public Alphabet alphabet(Snapshot snapshot, @Nullable String locale) {
    return browse.alphabet(snapshot, locale);
  }

  public SeriesPage series(Snapshot snapshot, SeriesRequest request) {
    Query.refuseIfLong("q", request.query());
    return series.series(snapshot, request, edition + " series");
  }

  public VolumePage volumes(Snapshot snapshot, VolumesRequest request) {
    Query.refuseIfLong("series", request.series());
    Query.refuseIfLong("number", request.number());
    Query.refuseIfLong("from", request.from());
    return series.volumes(snapshot, request, edition + " volumes");
  }

  /** What the index holds, with notices for its keeper. */
  public Status status(
      Snapshot snapshot, List<String> notices, String version, List<Status.SourceCount> sources) {
    long records = 0;
    long titles = 0;
    for (Snapshot.ScannedKey filed :
        snapshot.scan(Fields.TITLE_COUNT, new BytesRef(), null, null, 10_000, 0)) {
      records += filed.count();
      titles += filed.count() * Long.parseLong(filed.key().utf8ToString());
    }
    return new Status(
        records,
        titles,
        scheme.headings().locales(),
        scheme.manifest().format(),
        notices,
        version,
        sources);
  }
}
