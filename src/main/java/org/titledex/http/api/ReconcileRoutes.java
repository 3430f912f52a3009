package org.titledex.http.api;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.titledex.Titledex;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Parameters;
import org.titledex.http.server.Problem;
import org.titledex.http.server.Reply;
import org.titledex.http.server.ServerOptions;
import org.titledex.http.server.SiteAddress;
import org.titledex.json.JsonWriter;
import org.titledex.model.BadRequestException;
import org.titledex.model.Hit;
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

    static void write(JsonWriter json, Named named) {
      json.text("id", named.id).text("name", named.name);
    }
  }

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
    Map<String, ReconcileQuery> batch =
        ReconcileQuery.batch(request.parameters().required("queries"), MAX_BATCH);
    long deadline = System.nanoTime() + BATCH_TIME.toNanos();
    return Reply.json(
        JsonWriter.object(
            json ->
                batch.forEach(
                    (key, citation) -> {
                      if (System.nanoTime() - deadline > 0) {
                        throw new Problem(503, "the batch took too long; send smaller ones");
                      }
                      json.object(key, citation, this::result);
                    })));
  }

  /** Completes a title, for matching a cell by hand. */
  byte[] entities(Parameters given) {
    SuggestRequest request = new SuggestRequest(given.orEmpty("prefix"));
    return suggestions(
        index.get().suggest(request).stream().map(it -> new Named(it.id(), it.title())), given);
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
    return JsonWriter.object(json -> json.objects("result", rest, Named::write));
  }

  private byte[] manifest(String site) {
    BiConsumer<JsonWriter, String> service =
        (json, path) ->
            json.text("service_url", site + "api/v1/reconcile").text("service_path", path);
    List<Named> types = Stream.of(RecordType.values()).map(Named::of).toList();
    return JsonWriter.object(
        json ->
            json.texts("versions", List.of("0.1", "0.2"))
                .text("name", options.siteName)
                .text("identifierSpace", site)
                .text("schemaSpace", "https://schema.org/CreativeWork")
                .objects("defaultTypes", types, Named::write)
                .object("view", site, (view, it) -> view.text("url", it + "?view=record&id={{id}}"))
                .object(
                    "suggest",
                    service,
                    (suggest, it) ->
                        suggest
                            .object("entity", "/entities", it)
                            .object("property", "/properties", it))
                .number("batchSize", MAX_BATCH));
  }

  private void result(JsonWriter json, ReconcileQuery citation) {
    try {
      json.objects(
          "result", ReconcileCandidate.find(index.get(), citation), ReconcileRoutes::candidate);
    } catch (BadRequestException e) {
      // One overlong cell must not cost its neighbours their matches.
      json.texts("result", List.of()).text("error", e.getMessage());
    }
  }

  private static void candidate(JsonWriter json, ReconcileCandidate candidate) {
    Hit hit = candidate.hit();
    String description =
        Stream.concat(hit.creators().stream().limit(1), Stream.ofNullable(hit.date()))
            .collect(Collectors.joining("; "));
    json.text("id", hit.id())
        .text("name", hit.title())
        .text("description", description)
        .objects("type", List.of(Named.of(hit.type())), Named::write)
        .number("score", candidate.score())
        .flag("match", candidate.match());
  }
}
