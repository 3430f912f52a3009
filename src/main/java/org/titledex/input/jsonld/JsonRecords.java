package org.titledex.input.jsonld;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.context.ActiveContext;
import com.apicatalog.jsonld.context.TermDefinition;
import com.apicatalog.jsonld.expansion.Expansion;
import com.apicatalog.jsonld.json.JsonProvider;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;

/**
 * Finds the JSON-LD records in the values of one document, through graphs, arrays and envelopes,
 * and expands each alone with Titanium, Jena's JSON-LD processor.
 *
 * <pre>
 * {"total": 2, "hits": [                    no context: an envelope, so look inside
 *   {"&#64;context": C, "&#64;graph": [A, B]},      A and B are expanded one by one, under C
 *   {"id": "x", "identified_by": [...]}]}   no context, but a key shows that it is Linked Art
 * </pre>
 */
final class JsonRecords {
  private static final int CONTEXTS_KEPT = 16;
  private static final String NO_CONTEXT =
      "JSON-LD with no @context, and not plainly Linked Art, lobid or Libris; add one";

  /**
   * What surrounds a value.
   *
   * @param contexts those that apply, outermost first
   * @param labels tells apart the blank node labels of separate documents in one file
   */
  record Scope(List<JsonValue> contexts, String labels) {
    static final Scope TOP = new Scope(List.of(), "");

    Scope with(@Nullable JsonValue context) {
      return context == null
          ? this
          : new Scope(Stream.concat(contexts.stream(), Stream.of(context)).toList(), labels);
    }
  }

  private final JsonLdContexts contexts;
  private final StatementSink sink;
  private final String base;
  private final Map<List<JsonValue>, ActiveContext> active = new HashMap<>();
  private @Nullable JsonValue lastEvident;
  private @Nullable UnreadableException firstFault;
  private long records;
  private long documents;

  JsonRecords(JsonLdContexts contexts, StatementSink sink) {
    this.contexts = contexts;
    this.sink = sink;
    this.base = sink.base();
  }

  /** The scope of a further JSON-LD document in the same file. */
  Scope newDocument() {
    return new Scope(List.of(), "#" + ++documents);
  }

  boolean anyRead() {
    return records > 0;
  }

  /** Notes a part that could not be read: a warning, and an error if no other part can. */
  void leaveOut(String kind, String cause) {
    sink.warn(kind, cause);
    if (firstFault == null) {
      firstFault = new UnreadableException(cause, sink.line());
    }
  }

  /** Refuses a document that had no record in it. */
  void finish() {
    if (records == 0) {
      throw firstFault != null
          ? firstFault
          : new ForeignFormatException("JSON, but not JSON-LD: it has no @context");
    }
  }

  void read(JsonValue value, Scope scope) throws IOException {
    read(value, scope, false);
  }

  private void read(JsonValue value, Scope scope, boolean enveloped) throws IOException {
    if (value instanceof JsonObject object) {
      readObject(object, enveloped && object.containsKey("@context") ? newDocument() : scope);
    } else if (value instanceof SpilledArray array) {
      array.forEach(item -> read(item, scope, enveloped));
    } else if (value instanceof JsonArray array) {
      for (JsonValue item : array) {
        read(item, scope, enveloped);
      }
    }
  }

  void readObject(Map<String, JsonValue> object, Scope outer) throws IOException {
    Scope scope = outer.with(object.get("@context"));
    Map<String, JsonValue> members = new LinkedHashMap<>(object);
    members.remove("@context");
    JsonValue graph = members.remove("@graph");
    if (graph != null) {
      read(graph, scope);
      if (members.keySet().stream().allMatch("@id"::equals)) {
        return;
      }
    }
    for (String key : List.copyOf(members.keySet())) {
      if (members.get(key) instanceof SpilledArray nodes && isGraph(key, scope)) {
        read(nodes, scope);
        members.remove(key);
      }
    }
    if (scope.contexts().stream().allMatch(contexts::isDangling)) {
      JsonValue evident = evidentContext(members);
      if (evident != null) {
        scope = new Scope(List.of(evident), scope.labels());
      }
    }
    if (!scope.contexts().isEmpty() || isExpanded(members)) {
      expand(members, scope);
      return;
    }
    long before = records;
    for (JsonValue member : members.values()) {
      read(member, scope, true);
    }
    if (records == before && members.containsKey("@type") && members.containsKey("@id")) {
      leaveOut(StatementSink.BAD_RECORD, NO_CONTEXT);
    }
  }

  /** Whether a key holds nodes that stand by themselves, perhaps under an alias. */
  private boolean isGraph(String key, Scope scope) {
    String keyword =
        scope.contexts().stream().allMatch(contexts::isDangling)
            ? key
            : activate(scope.contexts())
                .getTerm(key)
                .map(TermDefinition::getUriMapping)
                .orElse(key);
    return keyword.equals("@graph") || keyword.equals("@included") || keyword.equals("@set");
  }

  /** A node with no sign of its own, as in a flattened graph, is like those before it. */
  private @Nullable JsonValue evidentContext(Map<String, JsonValue> members) {
    Optional<String> url = contexts.evidentIn(members);
    if (url.isPresent()) {
      lastEvident = JsonProvider.instance().createValue(url.get());
      return lastEvident;
    }
    boolean node =
        members.containsKey("@type") || (members.containsKey("type") && members.containsKey("id"));
    return node ? lastEvident : null;
  }

  /** Whether a node has whole IRIs for terms, and so needs no context. */
  private static boolean isExpanded(Map<String, JsonValue> members) {
    JsonValue type = members.get("@type");
    JsonValue first = type instanceof JsonArray types && !types.isEmpty() ? types.get(0) : type;
    boolean identified = members.containsKey("@id");
    return (first instanceof JsonString iri && iri.getString().contains("://"))
        || members.keySet().stream().anyMatch(key -> key.contains("://"))
        || (identified
            && members.keySet().stream().allMatch(key -> key.startsWith("@") || key.contains(":")));
  }

  private void expand(Map<String, JsonValue> members, Scope scope) {
    JsonObjectBuilder record = JsonProvider.instance().createObjectBuilder();
    members.forEach(record::add);
    if (members.values().stream().anyMatch(SpilledArray::isIn)) {
      throw JsonValues.tooLarge();
    }
    JsonValue expanded;
    try {
      ActiveContext context = activate(scope.contexts());
      expanded = Expansion.with(context, record.build(), null, JsonLdContexts.BASE).compute();
    } catch (JsonLdError | IllegalArgumentException e) {
      leaveOut(StatementSink.BAD_RECORD, "not valid JSON-LD" + rule(e));
      return;
    } catch (StackOverflowError e) {
      // Titanium follows terms that are defined by other terms with no limit of its own.
      throw new UnreadableException("the terms of the context are nested too deeply");
    }
    records++;
    new ExpandedNodes(sink, base, scope.labels()).write(expanded);
  }

  /** The name that the JSON-LD specification gives the fault, as in "invalid type value". */
  private static String rule(Exception e) {
    return e instanceof JsonLdError error && error.getCode() != JsonLdErrorCode.UNSPECIFIED
        ? ": " + error.getCode().name().toLowerCase(Locale.ROOT).replace('_', ' ')
        : "";
  }

  private ActiveContext activate(List<JsonValue> chain) {
    ActiveContext context = active.get(chain);
    if (context == null) {
      try {
        context = contexts.activate(chain, base);
      } catch (JsonLdError | IllegalArgumentException e) {
        throw new UnreadableException("not a valid JSON-LD context" + rule(e));
      }
      if (active.size() == CONTEXTS_KEPT) {
        active.clear();
      }
      active.put(chain, context);
    }
    return context;
  }
}
