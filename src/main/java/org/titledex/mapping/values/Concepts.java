package org.titledex.mapping.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary;

/** Recognizes kinds, statuses and relationships: by IRI where it can, else by their words. */
public final class Concepts {
  /** One classification: what it means, if that is known, and what the data calls it. */
  public record Classification(@Nullable Concept concept, @Nullable String label) {}

  private final Vocabulary vocabulary;

  public Concepts(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The values of a property such as a kind or a status. */
  public List<Classification> terms(Node node, Property property) {
    List<Literal> words = node.literals(property);
    List<Node> values = node.nodes(property);
    if (words.isEmpty() && values.isEmpty()) {
      return List.of();
    }
    List<Classification> terms = new ArrayList<>();
    for (Literal word : words) {
      String text = Texts.tidy(word.text());
      Concept listed = vocabulary.concept(text);
      terms.add(
          listed != null
              ? new Classification(listed, vocabulary.label(text))
              : new Classification(called(text), text));
    }
    for (Node value : values) {
      terms.add(term(value));
    }
    return terms;
  }

  /** The classes of a node that the vocabulary has a concept or a label for. */
  public List<Classification> classes(Node node) {
    List<Classification> terms = new ArrayList<>(2);
    for (String iri : node.typeIris()) {
      Concept concept = vocabulary.concept(iri);
      // A local class of titles says what it is by its name.
      if (concept == null && iri.endsWith("Title") && !vocabulary.types().containsKey(iri)) {
        concept = called(Texts.localName(iri));
      }
      Classification term = new Classification(concept, vocabulary.label(iri));
      if (term.concept() != null || term.label() != null) {
        terms.add(term);
      }
    }
    return terms;
  }

  /** Whether a value of the property is this concept. A listed IRI's description is not read. */
  public boolean has(Node node, Property property, Concept concept) {
    for (Node value : node.nodes(property)) {
      if (meaning(value) == concept) {
        return true;
      }
    }
    for (Literal word : node.literals(property)) {
      if (called(word.text()) == concept || vocabulary.concept(word.text()) == concept) {
        return true;
      }
    }
    return false;
  }

  /** Whether the node is classified as this concept, by a kind or a class. */
  public boolean is(Node node, Concept concept) {
    for (String iri : node.typeIris()) {
      if (vocabulary.concept(iri) == concept) {
        return true;
      }
    }
    return has(node, Property.KIND, concept);
  }

  /** What a relation is: by IRI alone where it has one, since most records have several. */
  public @Nullable Concept relationship(Node relation) {
    for (Node value : relation.nodes(Property.RELATIONSHIP)) {
      Concept concept = value.isBlank() ? meaning(value) : byIri(requireNonNull(value.id()));
      if (concept != null) {
        return concept;
      }
    }
    return null;
  }

  /** What a resource is related to in one way, whether by a property or through a relation. */
  public List<Node> related(Node node, Property property, Concept relationship) {
    List<Node> related = new ArrayList<>(node.nodes(property));
    for (Node relation : node.nodes(Property.RELATION)) {
      if (relationship(relation) == relationship) {
        related.addAll(relation.nodes(Property.CITES));
      }
    }
    return related;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public @Nullable Concept called(String words) {
    return vocabulary.conceptCalled(words);
  }

  private Classification term(Node value) {
    String iri = value.isBlank() ? null : value.id();
    String label = iri == null ? null : vocabulary.label(iri);
    String own = Agents.name(value);
    label = own != null ? own : label;
    if (label == null
        && iri != null
        && Texts.localName(iri).chars().noneMatch(Character::isDigit)) {
      label = Texts.localName(iri);
    }
    return new Classification(meaning(value), label == null || label.isEmpty() ? null : label);
  }

  private @Nullable Concept meaning(Node value) {
    String iri = value.isBlank() ? null : value.id();
    Concept concept = iri == null ? null : vocabulary.concept(iri);
    if (concept != null || (iri != null && vocabulary.label(iri) != null)) {
      return concept;
    }
    // A local concept may name the standard one that it is equivalent to.
    for (Node equivalent : value.nodes(Property.CITES)) {
      Concept standard = vocabulary.concept(Objects.toString(equivalent.id(), ""));
      if (standard != null) {
        return standard;
      }
    }
    String name = Agents.name(value);
    Concept named = name == null ? null : called(name);
    return named != null || iri == null ? named : called(Texts.localName(iri));
  }

  private @Nullable Concept byIri(String iri) {
    Concept concept = vocabulary.concept(iri);
    return concept != null ? concept : called(Texts.localName(iri));
  }
}
