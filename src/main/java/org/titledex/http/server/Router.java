package org.titledex.http.server;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.Methods;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.titledex.http.server.Route.Endpoint;
import org.titledex.model.BadRequestException;
import org.titledex.model.UnavailableException;

/** Takes each request from an I/O thread: refuses it at once, or hands it to its lane. */
public final class Router implements HttpHandler {
  /** The customary status in logs for a connection that closed before its reply. */
  private static final int CUT_OFF = 499;

  private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final HttpString POLICY = new HttpString("Content-Security-Policy");
  private static final String STRICT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
          + " frame-ancestors 'self'";

  private final RouteTable routes;
  private final Metrics metrics;
  private final Consumer<String> log;
  private final String prefix;
  private final Cors cors;
  private final WriteToken token;
  private final BodyLimits bodies;
  private final Outbox outbox = new Outbox(32 << 20);

  public Router(RouteTable routes, ServerOptions options, Metrics metrics) {
    this.routes = routes;
    this.metrics = metrics;
    log = options.log;
    prefix = options.baseUrl == null ? "/" : options.baseUrl.getRawPath();
    cors = new Cors(options.origins);
    token = new WriteToken(options.token);
    bodies = new BodyLimits(options.bodyTime);
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) {
    String path = withoutPrefix(exchange.getRequestPath());
    Route route = routes.at(path);
    observe(exchange, route);
    exchange
        .getResponseHeaders()
        .put(POLICY, STRICT_POLICY)
        .put(Headers.X_CONTENT_TYPE_OPTIONS, "nosniff")
        .put(Headers.REFERRER_POLICY, "same-origin");
    cors.allow(exchange, route);
    bodies.limitTime(exchange);
    try {
      route(exchange, path, route);
    } catch (RuntimeException e) {
      refusal(exchange, e).send(exchange, outbox);
    }
  }

  private void route(HttpServerExchange exchange, String path, Route route) {
    if (exchange.getQueryString().length() > Parameters.MAX_QUERY_STRING) {
      throw Parameters.tooLong(exchange.getQueryString());
    }
    Endpoint endpoint = route.endpoint(exchange.getRequestMethod());
    if (endpoint == null) {
      answerOtherMethod(exchange, path, route);
    } else if (prefix.length() == path.length() + 1
        && prefix.startsWith(path)
        && !routes.has(path)) {
      // The pages' relative links need the closing slash.
      String query = exchange.getQueryString().replaceAll("[^!-~]", "");
      exchange
          .getResponseHeaders()
          .put(Headers.LOCATION, query.isEmpty() ? prefix : prefix + "?" + query);
      exchange.setStatusCode(308);
    } else if (endpoint.needs() == Route.Needs.FORM) {
      bodies.receiveForm(
          exchange,
          form -> dispatch(exchange, path, endpoint, exchange.getQueryString() + "&" + form),
          problem -> problem.reply().send(exchange, outbox));
    } else {
      if (endpoint.needs() == Route.Needs.TOKEN) {
        token.require(exchange);
      }
      dispatch(exchange, path, endpoint, exchange.getQueryString());
    }
  }

  private void answerOtherMethod(HttpServerExchange exchange, String path, Route route) {
    if (path.startsWith("/api/") && !routes.has(path)) {
      throw Problem.noSuchAddress();
    }
    exchange.getResponseHeaders().put(Headers.ALLOW, route.allowed());
    if (!exchange.getRequestMethod().equals(Methods.OPTIONS)) {
      throw new Problem(405, "this address takes " + route.allowed());
    }
    cors.preflight(exchange, route);
    exchange.setStatusCode(204);
  }

  private void dispatch(
      HttpServerExchange exchange, String path, Endpoint endpoint, String parameters) {
    long arrived = System.nanoTime();
    HttpHandler work =
        unused -> {
          Reply reply;
          try {
            if (System.nanoTime() - arrived > MAX_WAIT_NANOS) {
              throw new Problem(503, "the server is too busy; try again shortly");
            }
            reply =
                endpoint.answer().apply(new HttpCall(exchange, path, Parameters.of(parameters)));
          } catch (RuntimeException | Error e) {
            reply = refusal(exchange, e);
          } finally {
            endpoint.lane().leave();
          }
          reply.send(exchange, outbox);
        };
    exchange.dispatch(endpoint.lane().enter(), work);
  }

  private Reply refusal(HttpServerExchange exchange, Throwable fault) {
    String request = exchange.getRequestMethod() + " " + exchange.getRequestPath() + ": ";
    if (fault instanceof UnavailableException) {
      // These come in floods, when Solr is away or time runs out, and the line says it all.
      log.accept(request + fault.getMessage());
    } else if (!(fault instanceof Problem || fault instanceof BadRequestException)) {
      logTrace(request, fault);
    }
    return Problem.of(fault).reply();
  }

  /** One trace at a time, so that the lines of two do not mingle. */
  private synchronized void logTrace(String request, Throwable fault) {
    StringWriter trace = new StringWriter().append(request);
    fault.printStackTrace(new PrintWriter(trace));
    trace.toString().replace("\t", "    ").lines().forEach(log);
  }

  /** A proxy may pass the prefix on or strip it, so both forms are served. */
  private String withoutPrefix(String path) {
    return path.startsWith(prefix) && !routes.has(path)
        ? path.substring(prefix.length() - 1)
        : path;
  }

  static int statusOf(HttpServerExchange done) {
    return done.isResponseStarted() ? done.getStatusCode() : CUT_OFF;
  }

  private void observe(HttpServerExchange exchange, Route route) {
    long start = System.nanoTime();
    BodyLimits.whenDone(
        exchange,
        () -> {
          HttpString method = exchange.getRequestMethod();
          String label = route.endpoint(method) == null ? "other" : method.toString();
          metrics.record(route.name(), label, statusOf(exchange), System.nanoTime() - start);
        });
  }
}
