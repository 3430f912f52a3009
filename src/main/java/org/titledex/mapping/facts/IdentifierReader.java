package org.titledex.mapping.facts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.ProvenanceReader;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Containers;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Identifier;
import org.titledex.standards.Isbn;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads ISBNs, ISSNs, accession numbers and other identifiers. */
public final class IdentifierReader {
  private static final String ISBN = "isbn";
  private static final String ISSN = "issn";

  /** A label, and a number with hyphens or else with spaces: "ISBN-10: 0 8044 2957 X (pbk.)". */
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)(?:urn:)?(is[bs]n)(?:[ -]?1[03](?=[ :]))?[ :]++"
              + "(\\d[\\dX\\p{Pd}]{7,}+|97[89](?: ?\\d){10}|\\d(?: ?[\\dX]){7,9}).*");

  private static final Pattern DASH = Pattern.compile("\\p{Pd}");

  private static final Pattern DOI = Pattern.compile("10\\.\\d{4,9}/\\S");
  private static final Pattern ISBN_FORM =
      Pattern.compile("97[89][\\d-]{10,14}|\\d{1,5}-\\d{1,7}-\\d{1,7}-[\\dX]");

  private final Concepts concepts;

  IdentifierReader(Concepts concepts) {
    this.concepts = concepts;
  }

  void read(Node node, RecordFacts facts) {
    read(node, Property.IDENTIFIER, null, facts);
    read(node, Property.ISBN, ISBN, facts);
    read(node, Property.LCCN, "lccn", facts);
    read(node, Property.DOI, "doi", facts);
    read(node, Property.OCLC, "oclc", facts);
    // CiNii gives each volume's ISBN as a part.
    for (Node part : node.nodes(Property.HAS_PART)) {
      Matcher isbn = LABELLED.matcher(Objects.toString(part.id(), ""));
      if (isbn.matches() && isbn.group(1).equalsIgnoreCase(ISBN) && !part.isDescribed()) {
        facts.add(labelled(isbn));
      }
    }
    // Beside a series title, as in option B of the series proposal, an ISSN is the series'.
    if (node.has(Property.ISSN)
        && node.nodes(Property.TITLE).stream()
            .noneMatch(title -> concepts.is(title, Concept.SERIES_TITLE))) {
      read(node, Property.ISSN, ISSN, facts);
    }
    for (Node name : node.nodes(Property.APPELLATION)) {
      if (name.is(Type.IDENTIFIER) && !concepts.is(name, Concept.SORT_TITLE)) {
        readNode(name, null, facts);
      }
    }
  }

  private void read(Node node, Property property, @Nullable String type, RecordFacts facts) {
    if (!node.has(property)) {
      return;
    }
    for (Literal literal : node.literals(property)) {
      readText(literal, type, facts);
    }
    for (Node identifier : node.nodes(property)) {
      if (Containers.isContainer(identifier)) {
        Containers.literalsOf(identifier, facts.findings())
            .forEach(member -> readText(member, type, facts));
        Containers.nodesOf(identifier).forEach(member -> readNode(member, type, facts));
      } else {
        readNode(identifier, type, facts);
      }
    }
  }

  private void readText(Literal literal, @Nullable String type, RecordFacts facts) {
    String value = Texts.tidy(literal.text());
    Matcher labelled = LABELLED.matcher(value);
    Identifier identifier =
        labelled.matches()
            ? labelled(labelled)
            : new Identifier(type != null ? type : typeOf(value), value, null, null);
    facts.add(identifier);
    if (ISSN.equals(identifier.type())) {
      facts.findings().checkIssn(identifier.value());
    }
  }

  private static Identifier labelled(Matcher match) {
    String number = DASH.matcher(match.group(2)).replaceAll("-").replace(" ", "");
    return new Identifier(match.group(1).toLowerCase(Locale.ROOT), number, null, null);
  }

  private void readNode(Node identifier, @Nullable String given, RecordFacts facts) {
    String value = Texts.of(identifier);
    if (value == null && !identifier.isBlank()) {
      String iri = requireNonNull(identifier.id());
      boolean whole = concepts.vocabulary().scheme(iri) != null;
      value = whole ? iri : given != null ? Texts.localName(iri) : null;
    }
    if (value == null) {
      return;
    }
    String type = given != null ? given : typeOf(identifier);
    String provider = origin(identifier, Property.PROVIDER);
    String source = origin(identifier, Property.SOURCE);
    if (identifier.is(Type.IDENTIFIER)) {
      for (Node assignment : identifier.nodes(Property.ASSIGNMENT)) {
        provider =
            assignment.nodes(Property.AGENT).stream()
                .map(Agents::nameOrIri)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(provider);
      }
      source = ProvenanceReader.sources(identifier).stream().findFirst().orElse(source);
    }
    if (type == null) {
      // A system number is its issuer's code and a value, as in MARC's "(OCoLC)123".
      String issuer = provider == null ? "" : "(" + Texts.localName(provider) + ")";
      type = typeOf(value);
      type = type != null ? type : concepts.vocabulary().scheme(issuer);
    }
    facts.add(new Identifier(type, value, provider, source));
    if (type != null
        && type.startsWith(ISSN)
        && !concepts.has(identifier, Property.STATUS, Concept.INVALID)) {
      facts.findings().checkIssn(value);
    }
  }

  /** The type that a value shows by its form. */
  private @Nullable String typeOf(String value) {
    if (DOI.matcher(value).lookingAt()) {
      return "doi";
    }
    return isIsbn(value) ? ISBN : concepts.vocabulary().scheme(value);
  }

  /** Ten bare digits are too often something else, whatever their check digit. */
  private static boolean isIsbn(String value) {
    return ISBN_FORM.matcher(value).matches() && Isbn.isValid(value.replace("-", ""));
  }

  private @Nullable String typeOf(Node identifier) {
    List<Concepts.Classification> terms = concepts.classes(identifier);
    terms.addAll(concepts.terms(identifier, Property.KIND));
    String label = null;
    for (Concepts.Classification term : terms) {
      if (term.concept() == Concept.ISBN || term.concept() == Concept.ISSN) {
        return term.concept() == Concept.ISBN ? ISBN : ISSN;
      }
      if (term.concept() != Concept.PREFERRED_TITLE
          && term.label() != null
          && (label == null || term.label().compareTo(label) < 0)) {
        label = term.label();
      }
    }
    if (label != null || identifier.is(Type.IDENTIFIER)) {
      return label != null ? label : origin(identifier, Property.KIND);
    }
    // BIBFRAME has a class for each scheme: Lccn, Doi, Local.
    for (String iri : identifier.is(Type.OTHER) ? List.<String>of() : identifier.typeIris()) {
      if (!iri.endsWith("/Identifier") && !iri.endsWith("#Identifier")) {
        return Texts.localName(iri).toLowerCase(Locale.ROOT);
      }
    }
    return null;
  }

  /**
   * Who or what an identifier came from. An IRI is given as it is, and its description not read.
   */
  private static @Nullable String origin(Node identifier, Property property) {
    if (!identifier.has(property)) {
      return null;
    }
    for (Node origin : identifier.nodes(property)) {
      return origin.isBlank() ? Texts.of(origin) : origin.id();
    }
    return Texts.first(identifier, property);
  }
}
