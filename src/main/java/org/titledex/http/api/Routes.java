package org.titledex.http.api;

import io.undertow.util.Methods;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.titledex.Titledex;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Lane;
import org.titledex.http.server.Lanes;
import org.titledex.http.server.Metrics;
import org.titledex.http.server.Parameters;
import org.titledex.http.server.Reply;
import org.titledex.http.server.Route;
import org.titledex.http.server.Route.Endpoint;
import org.titledex.http.server.Route.Needs;
import org.titledex.http.server.RouteTable;
import org.titledex.http.server.ServerOptions;

/** The table of addresses. {@code openapi.json} describes it. */
public final class Routes implements RouteTable {
  static final String API = "/api/v1";

  private final Map<String, Route> byPath = new HashMap<>();
  private final Lane readers;
  private final Route pages;

  public Routes(Supplier<Titledex> index, ServerOptions options, Lanes lanes, Metrics metrics) {
    readers = lanes.readers();
    ReadRoutes queries = new ReadRoutes(index);
    SiteRoutes site = new SiteRoutes(index, options);
    WriteRoutes writes = new WriteRoutes(index, options);
    get(API + "/search", query(queries::search));
    get(API + "/suggest", query(queries::suggest));
    get(API + "/browse", query(queries::browse));
    get(API + "/alphabet", query(queries::alphabet));
    get(API + "/series", query(queries::series));
    get(API + "/volumes", query(queries::volumes));
    get(API + "/status", query(given -> queries.status()));
    get(API + "/site", query(given -> site.settings()));
    get(API + "/openapi.json", query(given -> site.openApi()));
    get(API + "/opensearch", plain(readers, site::browserSuggestions));
    get("/opensearch.xml", plain(readers, site::openSearch));
    get("/health", plain(lanes.monitors(), request -> site.health()));
    get("/metrics", plain(lanes.monitors(), request -> metrics.scrape()));
    add(
        new Route(
            API + "/records",
            Map.of(
                Methods.GET, query(queries::record),
                Methods.POST, new Endpoint(lanes.writers(), Needs.TOKEN, writes::post),
                Methods.DELETE, new Endpoint(lanes.writers(), Needs.TOKEN, writes::delete)),
            false));
    addReconciliation(new ReconcileRoutes(index, options), lanes.batches());

    // Open to all, so that other sites can load the search box's modules and style.
    PageMessages messages = new PageMessages(options.config, options.log);
    add(new Route("/messages.js", Map.of(Methods.GET, plain(readers, messages::module)), true));
    PageFiles files = new PageFiles(options.config, options.siteName);
    pages =
        new Route(
            "pages",
            Map.of(Methods.GET, plain(readers, request -> files.at(request.path()))),
            true);
  }

  /** The protocol requires that every origin may call these. */
  private void addReconciliation(ReconcileRoutes service, Lane batches) {
    String path = API + "/reconcile";
    add(
        new Route(
            path,
            Map.of(
                Methods.GET,
                plain(batches, service::answer),
                Methods.POST,
                new Endpoint(batches, Needs.FORM, service::answer)),
            true));
    add(new Route(path + "/entities", Map.of(Methods.GET, query(service::entities)), true));
    add(new Route(path + "/properties", Map.of(Methods.GET, query(service::properties)), true));
  }

  /** The route at a path; what is not in the table may be a file of the pages. */
  @Override
  public Route at(String path) {
    return byPath.getOrDefault(path, pages);
  }

  @Override
  public boolean has(String path) {
    return byPath.containsKey(path);
  }

  private Endpoint query(Function<Parameters, byte[]> json) {
    return plain(readers, request -> Reply.json(json.apply(request.parameters())));
  }

  private static Endpoint plain(Lane lane, Function<HttpCall, Reply> answer) {
    return new Endpoint(lane, Needs.NOTHING, answer);
  }

  private void get(String path, Endpoint endpoint) {
    add(new Route(path, Map.of(Methods.GET, endpoint), false));
  }

  private void add(Route route) {
    byPath.put(route.name(), route);
  }
}
