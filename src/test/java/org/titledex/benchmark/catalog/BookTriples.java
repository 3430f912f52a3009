package org.titledex.benchmark.catalog;

/** A book as brief BIBFRAME, in N-Triples. */
final class BookTriples {
  private static final String BF = "http://id.loc.gov/ontologies/bibframe/";
  private static final String TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
  private static final String LABEL = "http://www.w3.org/2000/01/rdf-schema#label";
  private static final String NONFILING = "http://id.loc.gov/ontologies/bflc/nonSortNum";
  private static final String TERMS = "http://id.loc.gov/vocabulary/";

  private final StringBuilder lines = new StringBuilder(2048);
  private final Book book;
  private final String root;
  private int blanks;

  private BookTriples(Book book, String type) {
    this.book = book;
    root = "<" + book.iri(type) + ">";
    link(root, TYPE, BF + type);
  }

  static String work(Book book) {
    return new BookTriples(book, "Work").work();
  }

  static String instance(Book book) {
    return new BookTriples(book, "Instance").instance();
  }

  private String work() {
    link(root, BF + "language", TERMS + "languages/" + book.language());
    title();
    String contribution = node(root, "contribution", "PrimaryContribution");
    text(node(contribution, "agent", "Agent"), LABEL, book.creator());
    for (String variant : book.variants()) {
      text(node(root, "title", "VariantTitle"), BF + "mainTitle", variant);
    }
    if (!book.series().isEmpty()) {
      String relation = node(root, "relation", "Relation");
      link(relation, BF + "relationship", TERMS + "relationship/series");
      text(relation, BF + "seriesEnumeration", "no. " + book.volume());
      String series = node(relation, "associatedResource", "Series");
      text(node(series, "title", "Title"), BF + "mainTitle", book.series());
    }
    return lines.toString();
  }

  private String instance() {
    link(root, BF + "instanceOf", book.id());
    text(title(), BF + "subtitle", book.subtitle());
    text(node(root, "provisionActivity", "Publication"), BF + "date", "" + book.year());
    return lines.toString();
  }

  private String title() {
    String title = node(root, "title", "Title");
    text(title, BF + "mainTitle", book.title());
    text(title, BF + "mainTitle", book.original());
    text(title, NONFILING, book.nonfiling() == 0 ? "" : "" + book.nonfiling());
    return title;
  }

  /** Adds a blank node, and returns its label. */
  private String node(String owner, String property, String type) {
    String node = "_:b" + book.number() + "n" + blanks++;
    start(owner, BF + property).append(node).append(" .\n");
    link(node, TYPE, BF + type);
    return node;
  }

  private void link(String subject, String property, String iri) {
    start(subject, property).append('<').append(iri).append("> .\n");
  }

  private void text(String subject, String property, String text) {
    if (!text.isEmpty()) {
      start(subject, property).append('"').append(text).append("\" .\n");
    }
  }

  private StringBuilder start(String subject, String property) {
    return lines.append(subject).append(" <").append(property).append("> ");
  }
}
