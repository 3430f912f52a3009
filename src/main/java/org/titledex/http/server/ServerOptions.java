package org.titledex.http.server;

import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.titledex.model.BadRequestException;

/**
 * Where a server listens and what it offers. A wrong value is a {@link BadRequestException} that
 * names the option. Not thread-safe.
 */
public final class ServerOptions {
  public String host = "127.0.0.1";
  public int port = 8080;
  public @Nullable URI baseUrl;
  public String siteName = "Titledex";
  public @Nullable String recordLink;
  Set<String> origins = Set.of();
  @Nullable String token;
  public @Nullable Path config;
  public Map<String, Path> contexts = Map.of();
  public @Nullable OutputStream accessLog;
  public Consumer<String> log = System.err::println;
  int threads = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());
  public int waiting = 512;
  public long maxBody = 64L << 20;
  public Duration bodyTime = Duration.ofSeconds(60);

  /** The address to listen on; port 0 takes any free port. */
  public ServerOptions listen(String host, int port) {
    if (port < 0 || port > 65_535) {
      throw new BadRequestException("--port", "must be from 0 to 65535");
    }
    this.host = host;
    this.port = port;
    return this;
  }

  /** The address that readers reach the server by. The server also answers under its path. */
  public ServerOptions baseUrl(@Nullable URI url) {
    if (url != null && (!isWeb(url) || url.getRawQuery() != null || url.getRawFragment() != null)) {
      throw new BadRequestException("--base-url", "must be like https://example.org/titles/");
    }
    baseUrl = url == null ? null : URI.create(url.toASCIIString().replaceFirst("/*$", "/"));
    return this;
  }

  /** The name on the pages. */
  public ServerOptions siteName(String siteName) {
    this.siteName = siteName;
    return this;
  }

  /** A link from each record to another catalog, with {id}, {raw} or {local} for the record. */
  public ServerOptions recordLink(@Nullable String template) {
    if (template != null
        && !(template.matches("(?i)(https?://|/|\\{raw}).*")
            && template.matches(".*\\{(id|raw|local)}.*"))) {
      throw new BadRequestException(
          "--record-link", "must be an http or https address that holds {id}, {raw} or {local}");
    }
    this.recordLink = template;
    return this;
  }

  /** The origins whose pages may call the API, or {@code *} for all. */
  public ServerOptions cors(List<String> origins) {
    this.origins = origins.stream().map(Cors::origin).collect(Collectors.toUnmodifiableSet());
    return this;
  }

  /** Turns writing on, for those who send this bearer token. */
  public ServerOptions token(@Nullable String token) {
    if (token != null && (token.isEmpty() || !token.chars().allMatch(c -> c >= ' ' && c <= '~'))) {
      throw new BadRequestException("token", "must be one line of printable ASCII");
    }
    this.token = token;
    return this;
  }

  /** A folder whose {@code web/} files override the bundled ones. */
  public ServerOptions config(@Nullable Path config) {
    this.config = config;
    return this;
  }

  /** Local copies of JSON-LD contexts, for posted records. */
  public ServerOptions contexts(Map<String, Path> contexts) {
    this.contexts = Map.copyOf(contexts);
    return this;
  }

  /** Where to write a line for each request. The server leaves the stream open. */
  public ServerOptions accessLog(@Nullable OutputStream accessLog) {
    this.accessLog = accessLog;
    return this;
  }

  /** Where to report the server's own faults, line by line; standard error unless set. */
  public ServerOptions log(Consumer<String> log) {
    this.log = log;
    return this;
  }

  /** How many queries run at once; twice the number of processors unless set, and at least 4. */
  public ServerOptions threads(int threads) {
    if (threads < 1 || threads > 1024) {
      throw new BadRequestException("--threads", "must be from 1 to 1024");
    }
    this.threads = threads;
    return this;
  }

  /** How many queries may wait for a thread before the next is refused. */
  public ServerOptions waiting(int waiting) {
    if (waiting < 0) {
      throw new BadRequestException("--max-waiting", "must not be negative");
    }
    this.waiting = waiting;
    return this;
  }

  /** The size of posted records, packed or unpacked, and the time that they may take to arrive. */
  public ServerOptions body(long maxBytes, Duration time) {
    if (maxBytes < 1) {
      throw new BadRequestException("--max-body", "must be at least 1");
    }
    this.maxBody = maxBytes;
    this.bodyTime = time;
    return this;
  }

  static boolean isWeb(URI url) {
    return url.getHost() != null
        && url.getRawUserInfo() == null
        && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()));
  }
}
