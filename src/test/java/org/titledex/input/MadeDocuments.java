package org.titledex.input;

import java.util.Random;
import org.titledex.input.parsing.StatementSink;

/** Seeded documents with all that a cut or a fast path could get wrong, and some with a fault. */
final class MadeDocuments {
  private static final String BF = "http://id.loc.gov/ontologies/bibframe/";

  private final Random random;

  /** One choice in so many is of something odd. */
  private final int oddity;

  MadeDocuments(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    oddity = 4 << random.nextInt(8);
  }

  String rdfXml(int records) {
    StringBuilder text =
        new StringBuilder(
            any(
                "",
                "\n<?xml version='1.0' encoding=\"UTF-8\"?>\n",
                "<?xml version='1.0'?><!-- a <b> -->\n",
                "<!DOCTYPE rdf:RDF [\n<!ENTITY w 'urn:a>'> <!-- it's -->\n]>\n"));
    text.append("<rdf:RDF xmlns:rdf='" + StatementSink.RDF + "'\n xmlns:bf=\"" + BF + "\"")
        .append(any("", " xml:base='http://example.org/b/'", " xml:lang='DE' xmlns='urn:d/'"))
        .append(odd("", " xml:lang='en_GB'"))
        .append(">");
    for (int i = 0; i < records; i++) {
      text.append(node(0))
          .append(any("\n", "", "\n\t"))
          .append(odd("", "<!-- </bf:Work> -->", "<?pi <a> ?>", "stray"))
          .append(
              rare(
                  "<rdf:RDF>" + node(2) + "</rdf:RDF>", "<bf:Work>", "</bf:Work>", "<no:A/>", "&"));
    }
    text.append(random.nextInt(12) == 0 ? "" : "</rdf:RDF>").append(any("", "\n", "<!-- -->\n"));
    return saved(random.nextInt(12) == 0 ? text + "\n" + text : text.toString());
  }

  private String node(int depth) {
    String name = any("bf:Work", "bf:Work", "bf:Title", "bf:Agent", "rdf:Description");
    StringBuilder text = new StringBuilder("<" + name);
    text.append(
            any(
                "",
                " rdf:about=\"" + iri() + '"',
                "\n  rdf:nodeID = 'n" + random.nextInt(20) + "'",
                odd("", " rdf:ID='i'", " about='urn:bare'", " rdf:about='_:n1'")))
        .append(odd("", " bf:code='a/>&#10;b\n\"' xml:lang='fr'", " xml:base='c/'"))
        .append(
            odd("", " xmlns:bf='urn:other/'", " xmlns:x='urn:x/' x:y='1'", " rdf:type='urn:T'"));
    if (random.nextInt(8) == 0) {
      return text + any("/>", " />");
    }
    text.append(">");
    for (int left = random.nextInt(5); left > 0; left--) {
      text.append(any("\n" + "  ".repeat(3 * depth), "")).append(property(depth));
    }
    return text + "</" + name + any(">", ">", "\n>");
  }

  private String property(int depth) {
    String name = any("bf:title", "bf:mainTitle", "bf:hasPart", "bf:unwanted", "rdf:li", "bf:date");
    String inside =
        switch (random.nextInt(depth < 3 ? 9 : 5)) {
          case 0, 1 ->
              any("", " xml:lang='en'", odd(" xml:lang=''", " xml:lang='eng.'")) + ">" + words();
          case 2 -> " rdf:resource=\"" + iri() + '"' + odd(">", " bf:code='c'>", ">label");
          case 3 -> " rdf:nodeID='n" + random.nextInt(20) + "'>";
          case 4 ->
              "\n rdf:datatype='http://www.w3.org/2001/XMLSchema#date'>"
                  + odd("1999-12-31", "\n31/12/99\n", "");
          case 5 -> " rdf:parseType='Resource'>" + property(depth + 1);
          case 6 -> " rdf:parseType='Collection'>" + any("", node(depth + 2) + node(depth + 2));
          default -> ">\n" + node(depth + 1) + odd("", node(depth + 2), "text");
        };
    boolean empty = inside.endsWith(">") && !inside.contains("<") && random.nextBoolean();
    return "<" + name + (empty ? inside.replaceAll(">$", "/>") : inside + "</" + name + ">");
  }

  private String words() {
    return any("Weir", " Weir\n mill ", "", " \n", "Łódź ｶ 😀", "R&amp;D &#x1F600;&#233; ]] /> \"'")
        + odd("", "<![CDATA[<a>]]>", "<i>x</i>", "<!---->y", "\u000B", "\uFEFF", "&#1;", "&#32;")
        + rare("&w;", "]]>", "&#0;", "&#xD800;", "<!-- -- -->");
  }

  private String iri() {
    return odd(
        "http://example.org/é/" + random.nextInt(60),
        "#part",
        "../up",
        "urn:a b|c",
        "HTTP://example.org/?a&amp;b~'");
  }

  /** N-Triples, with the names of graphs on some lines. */
  String lines(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(resource() + " " + statement("<" + BF + "%s>") + odd("", " <urn:g>") + " .")
          .append(odd("\n", " # note\n", "\n\n", "\nFatal error\n", "\n<urn:a> <urn:b> \"cut\n"))
          .append(rare("@prefix x: <urn:x/> .\nx:a x:b 1 .\n", "<urn:a>\n<urn:b>\n'c' .\n"));
    }
    return saved(text + any("", "<urn:a> <urn:b> \"c\" .", "<urn:a> <urn:b> \"c"));
  }

  /** Turtle, with some graphs of TriG. */
  String turtle(int count) {
    StringBuilder text = new StringBuilder("# It's made.\n");
    text.append(any("@prefix bf: <" + BF + "> .\n", "PREFIX bf: <" + BF + ">\nBASE <urn:b/>\n"));
    for (int i = 0; i < count; i++) {
      String nested = "bf:title [ bf:mainTitle \"\"\"One.\nTwo \\\"\"\" .\n\"\"\", 'it\\'s #' ]";
      String statements =
          resource() + " " + statement("bf:%s") + any("", " ; # so.\n" + nested, ";\nbf:a ( 1.5 )");
      text.append(odd(statements + " .\n", "<urn:g> {\n" + statements + " .\n}\n"))
          .append(odd("", "@prefix bf: <" + BF + "> .\n", "bf:a\\. bf:b bf:c\\.\n.\n"))
          .append(rare("@prefix bf: <urn:other/> .\n", "@base <urn:c/> .\n", "no:a bf:b 1 .\n"));
    }
    return saved(text + any("", "bf:a bf:b bf:c"));
  }

  private String statement(String term) {
    return switch (random.nextInt(5)) {
      case 0 -> "<" + StatementSink.TYPE + "> " + term.formatted(any("Work", "Title", "Agent"));
      case 1, 2 -> term.formatted(any("title", "hasPart", "unwanted", "agent")) + " " + resource();
      default ->
          term.formatted(any("mainTitle", "title", "unwanted"))
              + any(" \"Weir\"", " \"Łódź \\u00e9\\\"\"@pl", " \"\"")
              + rare("@en_GB");
    };
  }

  private String resource() {
    return any("_:n" + random.nextInt(150), "<" + iri().replace("&amp;", "&") + ">");
  }

  private String saved(String text) {
    return text.replace("\n", any("\n", "\n", "\r\n", "\r"));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String odd(String usual, String... others) {
    return random.nextInt(oddity) == 0 ? any(others) : usual;
  }

  private String rare(String... choices) {
    return random.nextInt(300) == 0 ? any(choices) : "";
  }
}
