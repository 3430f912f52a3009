package org.titledex.engine.solr.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/** The nodes of one cluster. A request goes to the one that last answered, then to the others. */
public final class SolrNodes {
  private static final Duration CONNECT = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMillis(250);

  /** How long a write waits for the cluster to choose new leaders after losing a node. */
  private static final Duration ELECTION = Duration.ofSeconds(45);

  private static final Duration LONGEST_CALL = Duration.ofMinutes(10);

  /** A timer may go off this much early. */
  private static final Duration TIMER_SLACK = Duration.ofMillis(10);

  private final List<String> given;
  private final @Nullable String authorization;
  private volatile List<String> known;
  private volatile String preferred;
  private @Nullable HttpClient client;

  public SolrNodes(List<URI> urls, @Nullable String credentials) {
    if (urls.isEmpty()) {
      throw new TitledexException("no Solr URL was given");
    }
    given = urls.stream().map(SolrNodes::base).distinct().toList();
    known = given;
    preferred = given.get(0);
    String login = credentials != null ? credentials : urls.get(0).getUserInfo();
    authorization =
        login == null ? null : "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
  }

  /** Without any password, since it goes into messages. */
  private static String base(URI url) {
    String authority = Objects.toString(url.getRawAuthority(), "");
    if (url.getHost() == null
        || !List.of("http", "https").contains(String.valueOf(url.getScheme()))) {
      throw new TitledexException("a Solr URL looks like http://localhost:8983/solr");
    }
    String path = url.getRawPath().replaceFirst("/$", "");
    return url.getScheme()
        + "://"
        + authority.substring(authority.lastIndexOf('@') + 1)
        + (path.isEmpty() ? "/solr" : path);
  }

  /** Adds the cluster's live nodes, named as in {@code host:8983_solr}, after the given ones. */
  public void learn(JsonNode liveNodes) {
    Set<String> all = new LinkedHashSet<>(given);
    String scheme = URI.create(given.get(0)).getScheme();
    for (JsonNode node : liveNodes) {
      String url =
          scheme + "://" + URLDecoder.decode(node.asText().replaceFirst("(:\\d+)_", "$1/"), UTF_8);
      if (URI.create(url).getHost() != null) {
        all.add(url);
      }
    }
    known = List.copyOf(all);
  }

  /** For a reader, who would rather have an error than wait: the nodes are tried twice over. */
  public JsonNode ask(SolrCall request, Deadline deadline) {
    return send(request, deadline, new Deadline(PAUSE), () -> {});
  }

  /** For a writer, who waits for a cluster that is up to mend itself. It may be sent many times. */
  public JsonNode tell(SolrCall request) {
    return tell(request, () -> {});
  }

  /** The same with a check before each sending, which stops the call if it throws. */
  public JsonNode tell(SolrCall request, Runnable check) {
    return send(request, new Deadline(LONGEST_CALL), new Deadline(ELECTION), check);
  }

  /** The names that a call lists under a key. */
  public List<String> list(SolrCall request, String key) {
    return tell(request).path(key).valueStream().map(JsonNode::asText).toList();
  }

  private JsonNode send(SolrCall request, Deadline deadline, Deadline retrying, Runnable check) {
    deadline.check();
    while (true) {
      List<String> order = new ArrayList<>(known);
      Collections.rotate(order, -Math.max(0, order.indexOf(preferred)));
      List<TitledexException> faults = new ArrayList<>();
      boolean mending = false;
      for (int i = 0; i < order.size() && !deadline.left().isNegative(); i++) {
        check.run();
        // A node that hangs must leave time for another.
        Duration time = min(deadline.left().dividedBy(i + 1 < order.size() ? 2 : 1), LONGEST_CALL);
        try {
          HttpResponse<String> response = exchange(order.get(i), request, time);
          mending |= response.statusCode() >= 500;
          JsonNode answer = answer(order.get(i), response);
          preferred = order.get(i);
          return answer;
        } catch (RefusedCallException e) {
          // A node that is starting or stopping denies having collections that others know of.
          if (!e.isMissing()) {
            throw e;
          }
          mending = true;
          faults.add(e);
        } catch (UnavailableException e) {
          faults.add(e);
        }
      }
      if (!mending || retrying.left().isNegative() || deadline.left().compareTo(PAUSE) < 0) {
        throw faults.stream()
            .filter(RefusedCallException.class::isInstance)
            .findFirst()
            .or(() -> faults.stream().findFirst())
            .orElseGet(() -> slow(preferred));
      }
      pause(PAUSE);
    }
  }

  private HttpResponse<String> exchange(String node, SolrCall request, Duration time) {
    HttpRequest.Builder call = HttpRequest.newBuilder(URI.create(node + request.path()));
    if (request.body() != null) {
      call.header("Content-Type", request.contentType()).POST(request.body());
    }
    if (authorization != null) {
      call.header("Authorization", authorization);
    }
    Deadline deadline = new Deadline(time);
    call.timeout(time.abs().plusNanos(1));
    // On two cores, sendAsync would start a thread for each call.
    try {
      return client().send(call.build(), headers -> new TimedBody(deadline));
    } catch (IOException e) {
      throw deadline.left().compareTo(TIMER_SLACK) < 0 ? slow(node) : unreachable(node, e);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private JsonNode answer(String node, HttpResponse<String> response) {
    int status = response.statusCode();
    JsonNode answer = SolrJson.read(response.body());
    if (status == 200 && answer.isObject()) {
      if (!answer.path("responseHeader").path("partialResults").asText("false").equals("false")) {
        throw new UnavailableException(
            "Solr at " + node + " could give only part of the answer in time");
      }
      return answer;
    }
    String said =
        answer.path("error").path("msg").asText("status " + status).lines().findFirst().orElse("");
    said = said.substring(0, Math.min(300, said.length()));
    // Solr also says 403 of a collection that is read-only.
    if (status == 401
        || (status == 403 && (!answer.has("error") || said.startsWith("Unauthorized")))) {
      throw new RefusedCallException(
          status,
          "Solr at "
              + node
              + (authorization == null
                  ? " wants a user name and password"
                  : " refused the user name and password for this request"));
    }
    if (status >= 500 || status == 429) {
      throw new UnavailableException("Solr at " + node + " cannot answer now: " + said);
    }
    throw new RefusedCallException(
        status,
        answer.has("error")
            ? "Solr at " + node + " refused the request: " + said
            : node
                + " did not answer as Solr would ("
                + said
                + "); give a base URL, such as http://localhost:8983/solr");
  }

  private static UnavailableException unreachable(String node, Exception e) {
    String why = "";
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        why = ": its certificate is not trusted for that name (see javax.net.ssl.trustStore)";
      } else if (cause instanceof SSLException) {
        why = ": TLS failed";
      }
    }
    return new UnavailableException("cannot reach Solr at " + node + why, e);
  }

  private static UnavailableException slow(String node) {
    return new UnavailableException("Solr at " + node + " did not answer in time");
  }

  private static TitledexException interrupted(InterruptedException e) {
    Thread.currentThread().interrupt();
    return new TitledexException("interrupted while waiting for Solr", e);
  }

  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static Duration min(Duration a, Duration b) {
    return a.compareTo(b) < 0 ? a : b;
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .connectTimeout(CONNECT)
              // It only copies bytes, which costs less than handing them to another thread.
              .executor(Runnable::run)
              .build();
    }
    return client;
  }

  @Override
  public String toString() {
    return given.get(0);
  }
}
