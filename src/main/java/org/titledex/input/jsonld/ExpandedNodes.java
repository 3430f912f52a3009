package org.titledex.input.jsonld;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import org.titledex.input.parsing.StatementSink;

/**
 * Writes expanded JSON-LD to a sink. Titanium's own conversion would sort the statements, rename
 * blank nodes record by record, and silently drop those with a malformed IRI or language tag.
 */
final class ExpandedNodes {
  private final StatementSink sink;
  private final String base;
  private final String labelScope;

  /** Blank node labels are shared among all that are written with the same {@code labelScope}. */
  ExpandedNodes(StatementSink sink, String base, String labelScope) {
    this.sink = sink;
    this.base = base;
    this.labelScope = labelScope;
  }

  void write(JsonValue expanded) {
    for (JsonValue item : items(expanded)) {
      if (item instanceof JsonObject node && !node.containsKey("@value")) {
        describe(id(node), node);
      }
    }
  }

  private void describe(String subject, JsonObject node) {
    node.forEach(
        (key, values) -> {
          switch (key) {
            case "@type" -> {
              for (JsonValue type : items(values)) {
                if (type instanceof JsonString iri) {
                  sink.link(subject, StatementSink.TYPE, resource(iri.getString()));
                }
              }
            }
            case "@graph", "@included" -> write(values);
            case "@reverse" ->
                values
                    .asJsonObject()
                    .forEach((predicate, others) -> reverse(subject, predicate, others));
            default -> {
              if (!key.startsWith("@")) {
                items(values).forEach(value -> statement(subject, key, value));
              }
            }
          }
        });
  }

  private void reverse(String object, String predicate, JsonValue subjects) {
    for (JsonValue item : items(subjects)) {
      if (item instanceof JsonObject node) {
        String subject = id(node);
        sink.link(subject, predicate, object);
        describe(subject, node);
      }
    }
  }

  private void statement(String subject, String predicate, JsonValue item) {
    if (!(item instanceof JsonObject value)) {
      return;
    }
    JsonValue text = value.get("@value");
    JsonValue list = value.get("@list");
    if (text != null) {
      sink.literal(
          subject,
          predicate,
          text instanceof JsonString string ? string.getString() : text.toString(),
          sink.language(value.getString("@language", null)),
          value.getString("@type", null));
    } else if (list != null) {
      list(subject, predicate, items(list));
    } else {
      String object = id(value);
      sink.link(subject, predicate, object);
      describe(object, value);
    }
  }

  private void list(String subject, String predicate, List<JsonValue> members) {
    String previous = subject;
    String link = predicate;
    for (JsonValue member : members) {
      String cell = sink.newBlankNode();
      sink.link(previous, link, cell);
      statement(cell, StatementSink.RDF + "first", member);
      previous = cell;
      link = StatementSink.RDF + "rest";
    }
    sink.link(previous, link, StatementSink.RDF + "nil");
  }

  private String id(JsonObject node) {
    return node.get("@id") instanceof JsonString id
        ? resource(id.getString())
        : sink.newBlankNode();
  }

  private String resource(String reference) {
    return reference.startsWith("_:") ? reference + labelScope : sink.resource(base, reference);
  }

  private static List<JsonValue> items(JsonValue value) {
    return value instanceof JsonArray array ? array : List.of(value);
  }
}
