package org.titledex.benchmark.catalog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A book in RDF/XML as the Library of Congress's converter shapes it: some 16 kB of statements, few
 * of them about titles, with a stub Work, Instance and Hub that are no records.
 */
final class BookXml {
  static final String START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
          xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
          xmlns:bf="http://id.loc.gov/ontologies/bibframe/"
          xmlns:bflc="http://id.loc.gov/ontologies/bflc/"
          xmlns:madsrdf="http://www.loc.gov/mads/rdf/v1#">
      """;
  static final String END = "</rdf:RDF>\n";

  private static final String BF = "http://id.loc.gov/ontologies/bibframe/";
  private static final String TERMS = "http://id.loc.gov/vocabulary/";

  private final StringBuilder xml = new StringBuilder(20_000);
  private final Deque<String> open = new ArrayDeque<>();
  private final Book book;
  private int remarks;

  private BookXml(Book book) {
    this.book = book;
  }

  static String of(Book book) {
    BookXml writer = new BookXml(book);
    writer.work();
    writer.instance();
    return writer.xml.toString();
  }

  private void work() {
    start("bf:Work", book.id());
    history();
    link("rdf:type", BF + "Text").link("rdf:type", BF + "Monograph");
    link("bf:language", TERMS + "languages/" + book.language());
    node("bf:classification", "bf:ClassificationLcc")
        .text("bf:classificationPortion", "Z" + book.volume())
        .text("bf:itemPortion", ".B" + book.year())
        .leave();
    contribution(book.creator(), true);
    title().leave();
    for (String variant : book.variants()) {
      node("bf:title", "bf:VariantTitle").text("bf:mainTitle", variant).leave();
    }
    term("bf:content", "bf:Content", "contentTypes/txt");
    for (int i = 0; i < 5; i++) {
      subject();
    }
    contribution(remark(2), false);
    contribution(remark(3), false);
    if (!book.series().isEmpty()) {
      series("bf:Series", "");
      series("bf:Hub", book.iri("Hub"));
    }
    otherFormat();
    link("bf:hasInstance", book.iri("Instance")).end();
  }

  private void instance() {
    start("bf:Instance", book.iri("Instance"));
    link("bf:issuance", TERMS + "issuance/mono");
    title().text("bf:subtitle", book.subtitle()).leave();
    text("bf:responsibilityStatement", "by " + book.forename() + " " + book.surname());
    node("bf:provisionActivity", "bf:ProvisionActivity")
        .link("rdf:type", BF + "Publication")
        .text("bf:date", "" + book.year())
        .term("bf:place", "bf:Place", "countries/xx")
        .text("bflc:simplePlace", remark(1))
        .text("bflc:simpleAgent", remark(3))
        .text("bflc:simpleDate", "" + book.year())
        .leave();
    node("bf:extent", "bf:Extent").text("rdfs:label", book.volume() % 900 + " pages").leave();
    term("bf:media", "bf:Media", "mediaTypes/n").term("bf:carrier", "bf:Carrier", "carriers/nc");
    for (int i = 0; i < 4; i++) {
      node("bf:note", "bf:Note").link("rdf:type", TERMS + "mnotetype/biblio");
      text("rdfs:label", remark(12)).leave();
    }
    identifier("bf:Local");
    identifier("bf:OclcNumber");
    link("bf:electronicLocator", book.iri("Copy")).link("bf:instanceOf", book.id());
    history();
    end();
  }

  private void history() {
    for (String status : List.of("n", "c")) {
      node("bf:adminMetadata", "bf:AdminMetadata")
          .term("bf:status", "bf:Status", "mstatus/" + status)
          .text("bf:date", "2020-01-" + (10 + book.number() % 20))
          .link("bf:descriptionLanguage", TERMS + "languages/eng")
          .term(
              "bf:descriptionConventions",
              "bf:DescriptionConventions",
              "descriptionConventions/rda");
      node("bf:agent", "bf:Agent").text("bf:code", "ZZZ").leave().leave();
    }
  }

  private BookXml title() {
    return node("bf:title", "bf:Title")
        .text("bflc:nonSortNum", book.nonfiling() == 0 ? "" : "" + book.nonfiling())
        .text("bf:mainTitle", book.title())
        .text("bf:mainTitle", book.original());
  }

  private void contribution(String name, boolean primary) {
    node("bf:contribution", primary ? "bf:PrimaryContribution" : "bf:Contribution");
    node("bf:agent", "bf:Agent", book.iri("Agent" + remarks++))
        .link("rdf:type", BF + "Person")
        .text("rdfs:label", name)
        .text("bflc:marcKey", (primary ? "1001 $a" : "7001 $a") + name)
        .leave();
    term("bf:role", "bf:Role", primary ? "relators/aut" : "relators/ctb").leave();
  }

  private void subject() {
    List<String> parts = List.of(remark(2), remark(1));
    node("bf:subject", "bf:Topic", book.iri("Topic" + remarks))
        .link("rdf:type", "http://www.loc.gov/mads/rdf/v1#ComplexSubject")
        .text("rdfs:label", String.join("--", parts))
        .text("madsrdf:authoritativeLabel", String.join("--", parts))
        .link("madsrdf:isMemberOfMADSScheme", "http://id.loc.gov/authorities/subjects");
    line("<madsrdf:componentList rdf:parseType=\"Collection\">");
    open.push("madsrdf:componentList");
    for (String part : parts) {
      start("madsrdf:Topic", "").text("madsrdf:authoritativeLabel", part).end();
    }
    end().link("bf:source", "http://id.loc.gov/authorities/subjects").leave();
  }

  private void series(String type, String iri) {
    node("bf:relation", "bf:Relation")
        .term("bf:relationship", "bf:Relationship", "relationship/series");
    node("bf:associatedResource", type, iri).term("bf:status", "bf:Status", "mstatus/t");
    node("bf:title", "bf:Title").text("bf:mainTitle", book.series()).leave().leave();
    text("bf:seriesEnumeration", "no. " + book.volume()).leave();
  }

  private void otherFormat() {
    node("bf:relation", "bf:Relation")
        .link("bf:relationship", TERMS + "relationship/otherphysicalformat");
    node("bf:associatedResource", "bf:Work", book.iri("Work776")).title().leave();
    node("bf:hasInstance", "bf:Instance", book.iri("Instance776")).title().leave();
    identifier("bf:Identifier");
    link("bf:instanceOf", book.iri("Work776")).leave().leave().leave();
  }

  private void identifier(String type) {
    node("bf:identifiedBy", type).text("rdf:value", book.number() + "-" + remarks++);
    node("bf:assigner", "bf:Agent").text("bf:code", "ZZZ").leave().leave();
  }

  private String remark(int length) {
    return book.remark(++remarks, length);
  }

  /** A term of a vocabulary, which the converter describes each time that it uses it. */
  private BookXml term(String property, String type, String path) {
    String label = path.substring(path.indexOf('/') + 1);
    return node(property, type, TERMS + path).text("rdfs:label", label).leave();
  }

  private BookXml node(String property, String type) {
    return node(property, type, "");
  }

  /** Opens a property and the resource in it, until {@link #leave}. */
  private BookXml node(String property, String type, String iri) {
    return start(property, "").start(type, iri);
  }

  private BookXml leave() {
    return end().end();
  }

  private BookXml start(String element, String iri) {
    line("<" + element + (iri.isEmpty() ? ">" : " rdf:about=\"" + iri + "\">"));
    open.push(element);
    return this;
  }

  private BookXml end() {
    return line("</" + open.pop() + ">");
  }

  private BookXml link(String property, String iri) {
    return line("<" + property + " rdf:resource=\"" + iri + "\"/>");
  }

  private BookXml text(String property, String text) {
    return text.isEmpty() ? this : line("<" + property + ">" + text + "</" + property + ">");
  }

  private BookXml line(String line) {
    xml.append("  ".repeat(1 + open.size())).append(line).append('\n');
    return this;
  }
}
