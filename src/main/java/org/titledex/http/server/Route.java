package org.titledex.http.server;

import io.undertow.util.HttpString;
import io.undertow.util.Methods;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One address and its endpoints.
 *
 * @param name the label in metrics
 * @param everyOrigin whether any site's pages may call it, whatever origins are configured
 */
public record Route(String name, Map<HttpString, Endpoint> endpoints, boolean everyOrigin) {
  /** What an endpoint needs before it takes a place in its lane. */
  public enum Needs {
    NOTHING,
    FORM,
    TOKEN
  }

  /** The answer to one method. */
  public record Endpoint(Lane lane, Needs needs, Function<HttpCall, Reply> answer) {}

  @Nullable Endpoint endpoint(HttpString method) {
    return endpoints.get(method.equals(Methods.HEAD) ? Methods.GET : method);
  }

  /** The methods, as the Allow header lists them. */
  String allowed() {
    return Stream.concat(endpoints.keySet().stream(), Stream.of(Methods.HEAD, Methods.OPTIONS))
        .map(HttpString::toString)
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
