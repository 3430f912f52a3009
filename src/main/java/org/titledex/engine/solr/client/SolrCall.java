package org.titledex.engine.solr.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import org.jspecify.annotations.Nullable;

/**
 * A call to Solr, with a path that follows a node's base URL. Users' text goes only in bodies.
 *
 * @param body null for a GET
 */
public record SolrCall(String path, String contentType, @Nullable BodyPublisher body) {
  /** A GET with parameters given as name, value, name, value. */
  public static SolrCall get(String path, Object... parameters) {
    return new SolrCall(path, "", null).with(parameters);
  }

  /** A call of the Collections API. */
  public static SolrCall admin(String action, Object... parameters) {
    return get("/admin/collections", "action", action).with(parameters);
  }

  /** The same call with more parameters. */
  public SolrCall with(Object... parameters) {
    StringBuilder longer = new StringBuilder(path);
    for (int i = 0; i < parameters.length; i += 2) {
      longer.append(longer.indexOf("?") < 0 ? '?' : '&').append(parameters[i]).append('=');
      longer.append(URLEncoder.encode(parameters[i + 1].toString(), UTF_8));
    }
    return new SolrCall(longer.toString(), contentType, body);
  }

  static SolrCall post(String path, String json) {
    return new SolrCall(path, "application/json; charset=utf-8", BodyPublishers.ofString(json));
  }

  public static SolrCall update(String collection, String json) {
    return post("/" + collection + "/update", json);
  }
}
