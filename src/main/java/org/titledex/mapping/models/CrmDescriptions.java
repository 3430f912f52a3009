package org.titledex.mapping.models;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.facts.RecordFacts;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Dates;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Description;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;

/** Reads the texts about a CRM resource, each with its type, author and dates. */
final class CrmDescriptions {
  private CrmDescriptions() {}

  static void read(Node node, Concepts concepts, RecordFacts facts) {
    for (Node text : node.nodes(Property.DESCRIBED_BY)) {
      List<Concepts.Classification> kinds = concepts.terms(text, Property.KIND);
      if (kinds.stream().anyMatch(kind -> kind.concept() == Concept.TECHNICAL_NOTE)) {
        continue;
      }
      String type = typeOf(text, kinds);
      String from = null;
      String until = null;
      String author = Agents.author(text);
      for (Node creation : text.nodes(Property.CONTRIBUTION)) {
        from = from != null ? from : Dates.asRecorded(creation, Property.START_DATE);
        until = until != null ? until : Dates.asRecorded(creation, Property.END_DATE);
        author =
            author != null
                ? author
                : creation.nodes(Property.AGENT).stream()
                    .map(Agents::nameOrIri)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
      }
      for (String content : Texts.all(text, Property.VALUE)) {
        facts.add(new Description(content, type, author, from, until));
      }
    }
  }

  /** Of several types, the one that says "description" or "abstract"; failing a name, an IRI. */
  private static @Nullable String typeOf(Node text, List<Concepts.Classification> kinds) {
    return kinds.stream()
        .filter(kind -> kind.label() != null)
        .min(
            Comparator.comparing(
                    (Concepts.Classification kind) -> kind.concept() != Concept.DESCRIPTION)
                .thenComparing(kind -> requireNonNull(kind.label())))
        .map(Concepts.Classification::label)
        .orElseGet(
            () ->
                text.nodes(Property.KIND).stream()
                    .map(Agents::nameOrIri)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null));
  }
}
