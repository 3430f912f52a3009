package org.titledex.http.server;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import java.util.Locale;
import java.util.Set;
import org.titledex.model.BadRequestException;

/** Tells browsers which other sites' pages may read the replies. */
final class Cors {
  private static final HttpString ALLOW_ORIGIN = new HttpString("Access-Control-Allow-Origin");

  private final Set<String> origins;

  Cors(Set<String> origins) {
    this.origins = origins;
  }

  /** An origin as browsers send it: in lower case, with no path and no default port. */
  static String origin(String given) {
    String origin = given.strip().toLowerCase(Locale.ROOT);
    if (!origin.matches("\\*|https?://[^/?#@*\\s]+/?")) {
      throw new BadRequestException("--cors", "must be * or an origin like https://example.org");
    }
    return origin.replaceFirst(origin.startsWith("https") ? "(:443)?/?$" : "(:80)?/?$", "");
  }

  void allow(HttpServerExchange exchange, Route route) {
    HeaderMap headers = exchange.getResponseHeaders();
    if (route.everyOrigin() || origins.contains("*")) {
      headers.put(ALLOW_ORIGIN, "*");
    } else if (!origins.isEmpty()) {
      headers.add(Headers.VARY, "Origin");
      String origin = exchange.getRequestHeaders().getFirst(Headers.ORIGIN);
      if (origin != null && origins.contains(origin)) {
        headers.put(ALLOW_ORIGIN, origin);
      }
    }
  }

  void preflight(HttpServerExchange exchange, Route route) {
    HeaderMap headers = exchange.getResponseHeaders();
    if (headers.contains(ALLOW_ORIGIN)) {
      headers
          .put(new HttpString("Access-Control-Allow-Methods"), route.allowed())
          .put(
              new HttpString("Access-Control-Allow-Headers"),
              "Authorization, Content-Encoding, Content-Type, If-None-Match")
          .put(new HttpString("Access-Control-Max-Age"), 7200);
    }
  }
}
