package org.titledex.http.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Parameters;
import org.titledex.http.server.Problem;
import org.titledex.http.server.Reply;
import org.titledex.http.server.ServerOptions;
import org.titledex.http.server.SiteAddress;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.ReconcileCandidate;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.RecordType;
import org.titledex.model.SuggestRequest;

/** The Reconciliation Service API 0.2, by which OpenRefine matches a column of titles. */
final class ReconcileRoutes {
  private static final int MAX_BATCH = 50;
  private static final Duration BATCH_TIME = Duration.ofSeconds(30);

  private record Named(String id, String name) {
    static Named of(RecordType type) {
      return new Named(type.toString(), type.name().charAt(0) + type.toString().substring(1));
    }
  }

  private record OfferedMatch(
      String id, String name, String description, List<Named> type, int score, boolean match) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  private record ResultList(List<?> result, @Nullable String error) {}

  private record SuggestService(String serviceUrl, String servicePath) {}

  private final Supplier<Titledex> index;
  private final ServerOptions options;

  ReconcileRoutes(Supplier<Titledex> index, ServerOptions options) {
    this.index = index;
    this.options = options;
  }

  /** The candidates for a batch of queries, or with no batch the manifest. */
  Reply answer(HttpCall request) {
    if (Reply.isRead(request.exchange()) && request.parameters().optional("queries") == null) {
      return Reply.json(manifest(SiteAddress.of(request.exchange(), options.baseUrl)));
    }
    Map<String, ReconcileRequest> batch =
        ReconcileBatch.read(request.parameters().required("queries"), MAX_BATCH);
    long deadline = System.nanoTime() + BATCH_TIME.toNanos();
    Map<String, ResultList> results = new LinkedHashMap<>();
    batch.forEach(
        (key, citation) -> {
          if (System.nanoTime() - deadline > 0) {
            throw new Problem(503, "the batch took too long; send smaller ones");
          }
          results.put(key, result(citation));
        });
    return Reply.json(AnswerJson.of(results));
  }

  /** Completes a title, for matching a cell by hand; an IRI gives its record. */
  byte[] entities(Parameters given) {
    String prefix = given.orEmpty("prefix");
    Optional<CatalogRecord> named = index.get().record(prefix.strip());
    if (named.isPresent()) {
      return suggestions(
          named.stream().map(it -> new Named(it.id(), it.preferredTitle().text())), given);
    }
    return suggestions(
        index.get().suggest(new SuggestRequest(prefix)).stream()
            .map(it -> new Named(it.id(), it.title())),
        given);
  }

  /** The properties that a query may carry. */
  byte[] properties(Parameters given) {
    String prefix = given.orEmpty("prefix").toLowerCase(Locale.ROOT);
    return suggestions(
        Stream.of(new Named("creator", "Creator"), new Named("date", "Date"))
            .filter(it -> it.id().startsWith(prefix)),
        given);
  }

  private static byte[] suggestions(Stream<Named> all, Parameters given) {
    List<Named> rest = all.skip(Math.max(0, given.integer("cursor").orElse(0))).toList();
    return AnswerJson.of(new ResultList(rest, null));
  }

  private byte[] manifest(String site) {
    String service = site + "api/v1/reconcile";
    Map<String, Object> manifest = new LinkedHashMap<>();
    manifest.put("versions", List.of("0.1", "0.2"));
    manifest.put("name", options.siteName);
    manifest.put("identifierSpace", site);
    manifest.put("schemaSpace", "https://schema.org/CreativeWork");
    manifest.put("defaultTypes", Stream.of(RecordType.values()).map(Named::of).toList());
    manifest.put("view", Map.of("url", site + "?view=record&id={{id}}"));
    manifest.put(
        "suggest",
        new TreeMap<>(
            Map.of(
                "entity", new SuggestService(service, "/entities"),
                "property", new SuggestService(service, "/properties"))));
    manifest.put("batchSize", MAX_BATCH);
    return AnswerJson.of(manifest);
  }

  private ResultList result(ReconcileRequest citation) {
    try {
      return new ResultList(
          index.get().reconcile(citation).stream().map(ReconcileRoutes::offered).toList(), null);
    } catch (BadRequestException e) {
      // One overlong cell must not cost its neighbours their matches.
      return new ResultList(List.of(), e.getMessage());
    }
  }

  private static OfferedMatch offered(ReconcileCandidate candidate) {
    Hit hit = candidate.hit();
    String description =
        Stream.concat(hit.creators().stream().limit(1), Stream.ofNullable(hit.date()))
            .collect(Collectors.joining("; "));
    return new OfferedMatch(
        hit.id(),
        hit.title(),
        description,
        List.of(Named.of(hit.type())),
        candidate.score(),
        candidate.match());
  }
}
