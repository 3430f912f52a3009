package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** The bearer token that writers must send. */
final class WriteToken {
  private static final String SCHEME = "Bearer ";

  private final byte @Nullable [] secret;

  WriteToken(@Nullable String secret) {
    this.secret = secret == null ? null : secret.getBytes(UTF_8);
  }

  void require(HttpServerExchange exchange) {
    if (secret == null) {
      throw new Problem(403, "writing is off: the server was started without a token");
    }
    String header = exchange.getRequestHeaders().getFirst(Headers.AUTHORIZATION);
    boolean bearer = header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    String sent = header != null && bearer ? header.substring(SCHEME.length()).strip() : "";
    // The time that isEqual takes depends only on the length of its first argument.
    if (!MessageDigest.isEqual(sent.getBytes(UTF_8), secret)) {
      exchange.getResponseHeaders().put(Headers.WWW_AUTHENTICATE, "Bearer realm=\"titledex\"");
      throw Problem.in("Authorization", 401, "must be \"Bearer\" and the server's token");
    }
  }
}
