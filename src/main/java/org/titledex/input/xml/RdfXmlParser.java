package org.titledex.input.xml;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.titledex.input.parsing.StatementSink.RDF;

import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;

/**
 * Reads RDF/XML, in which elements stand for nodes and properties in turn:
 *
 * <pre>{@code
 * <bf:Work rdf:about="w">       node      w  rdf:type      bf:Work
 *   <bf:title>                  property  w  bf:title      _:1
 *     <bf:Title>                node      _:1 rdf:type     bf:Title
 *       <bf:mainTitle>On <i>Homo</i></bf:mainTitle>
 *                               property  _:1 bf:mainTitle "On Homo"
 * }</pre>
 *
 * Each method reads from an element's start to its end. Jena's parser would give up a whole file
 * for the {@code <i>} above, or for one malformed IRI, and cannot start inside an envelope.
 */
public final class RdfXmlParser {
  private static final int REMEMBERED = 4096;

  private final SafeXml source;
  private final XMLStreamReader xml;
  private final StatementSink sink;
  private final Map<String, Map<String, String>> iris = new HashMap<>();
  private int remembered;
  private String labelScope = "";

  public RdfXmlParser(SafeXml source, StatementSink sink) {
    this.source = source;
    this.xml = source.reader();
    this.sink = sink;
  }

  /**
   * Reads a piece of a document that has been made into one of its own. Returns false, perhaps
   * after some statements, if it is not one {@code rdf:RDF} with no other inside.
   */
  public static boolean readLoneBlock(Reader text, StatementSink sink) {
    SafeXml source = new SafeXml(text, false, (kind, place) -> sink.warn(kind, place, 0));
    source.limitAsPiece();
    sink.locateBy(source::line);
    RdfXmlParser parser = new RdfXmlParser(source, sink);
    for (int event = source.next(); event != END_DOCUMENT; event = source.next()) {
      if (event == START_ELEMENT && !parser.atBlock()) {
        return false;
      } else if (event == START_ELEMENT) {
        parser.block(new XmlScope(sink.base(), null));
      }
    }
    return sink.labelScopes() == 1;
  }

  /** Whether the element that is starting is {@code rdf:RDF}. */
  public boolean atBlock() {
    return isRdf("RDF");
  }

  /** Whether the element that is starting is plainly a node, wherever it stands. */
  public boolean atNode() {
    return isRdf("Description")
        || xml.getAttributeValue(RDF, "about") != null
        || xml.getAttributeValue(RDF, "ID") != null
        || xml.getAttributeValue(RDF, "nodeID") != null;
  }

  /** From here on, a blank node's label names another node than it did. */
  public void forgetLabels() {
    labelScope = sink.newLabelScope();
  }

  /** Reads {@code rdf:RDF}, whose blank nodes are its own. */
  public void block(XmlScope outer) {
    XmlScope scope = outer.entering(xml, sink);
    forgetLabels();
    while (nextChild()) {
      node(scope);
    }
  }

  /** Reads a node that no property points at. */
  public void node(XmlScope outer) {
    node(outer, subject -> {});
  }

  /** Reads an element that only holds properties, as {@code oai_dc:dc} does. */
  public void describe(String subject, XmlScope outer) {
    properties(subject, outer.entering(xml, sink));
  }

  private void node(XmlScope outer, Consumer<String> linkTo) {
    if (atBlock()) {
      block(outer);
      return;
    }
    XmlScope scope = outer.entering(xml, sink);
    RdfAttributes attributes = RdfAttributes.of(xml, scope.base(), sink);
    String subject =
        resource(attributes.about != null ? attributes.about : attributes.id, attributes);
    linkTo.accept(subject);
    if (!isRdf("Description")) {
      sink.link(subject, StatementSink.TYPE, iri());
    }
    attributes.write(subject, scope.language(), sink);
    properties(subject, scope);
  }

  private void properties(String subject, XmlScope scope) {
    int items = 0;
    while (nextChild()) {
      if (atBlock()) {
        block(scope);
      } else {
        property(subject, isRdf("li") ? RDF + "_" + ++items : iri(), scope.entering(xml, sink));
      }
    }
  }

  private void property(String subject, String predicate, XmlScope scope) {
    RdfAttributes attributes = RdfAttributes.of(xml, scope.base(), sink);
    if (attributes.about != null) {
      sink.warn(
          "attribute left out: a property takes rdf:resource, not rdf:about", attributes.about);
    }
    if (attributes.parseType != null) {
      switch (attributes.parseType) {
        case "Resource" -> {
          String object = sink.newBlankNode();
          sink.link(subject, predicate, object);
          properties(object, scope);
        }
        case "Collection" -> list(subject, predicate, scope);
        case "Triple" -> source.skip(); // Quoted, not asserted.
        default -> sink.literal(subject, predicate, XmlLiteral.read(source), null, null);
      }
    } else if (attributes.resource != null || attributes.nodeId != null || attributes.describe()) {
      String object = resource(attributes.resource, attributes);
      attributes.write(object, scope.language(), sink);
      sink.link(subject, predicate, object);
      // It should be empty, but some exports put the resource's label inside.
      content(subject, predicate, scope, attributes.datatype, true);
    } else {
      content(subject, predicate, scope, attributes.datatype, false);
    }
  }

  /** Reads what a property holds: text, perhaps with markup in it, or nodes. */
  private void content(
      String subject, String predicate, XmlScope scope, @Nullable String datatype, boolean linked) {
    CharSequence text = "";
    for (int event = source.next(); event != END_ELEMENT; event = source.next()) {
      if (event == START_ELEMENT && !isMarkup()) {
        node(scope, object -> sink.link(subject, predicate, object));
        linked = true;
      } else if (event == START_ELEMENT) {
        boolean breaks = xml.getLocalName().matches("br|p|div|li");
        text = joined(text, breaks ? " " + source.text() + " " : source.text());
      } else if (source.isText() && (!text.isEmpty() || !xml.isWhiteSpace())) {
        text = joined(text, xml.getText());
      }
    }
    if (!linked || !text.isEmpty()) {
      String language = datatype == null ? scope.language() : null;
      sink.literal(subject, predicate, text.toString(), language, datatype);
    }
  }

  private static CharSequence joined(CharSequence text, String more) {
    if (text.length() + more.length() > DocumentLimits.TOKEN) {
      throw DocumentLimits.tokenTooLong();
    } else if (text.isEmpty()) {
      return more;
    }
    return (text instanceof StringBuilder builder ? builder : new StringBuilder(text)).append(more);
  }

  private void list(String subject, String predicate, XmlScope scope) {
    String previous = subject;
    String link = predicate;
    while (nextChild()) {
      String cell = sink.newBlankNode();
      sink.link(previous, link, cell);
      node(scope, item -> sink.link(cell, RDF + "first", item));
      previous = cell;
      link = RDF + "rest";
    }
    sink.link(previous, link, RDF + "nil");
  }

  /** Moves to the start of the next child, or else to the end of this element. */
  private boolean nextChild() {
    for (int event = source.next(); event != END_ELEMENT; event = source.next()) {
      if (event == START_ELEMENT) {
        return true;
      } else if (source.isText() && !xml.isWhiteSpace()) {
        sink.warn("text left out: it is in no property", '"' + xml.getText().strip() + '"');
      }
    }
    return false;
  }

  private boolean isMarkup() {
    return RdfNames.mayBeMarkup(xml.getNamespaceURI(), xml.getLocalName()) && !atNode();
  }

  private String resource(@Nullable String iri, RdfAttributes attributes) {
    if (iri != null) {
      return iri;
    }
    return attributes.nodeId == null ? sink.newBlankNode() : "_:" + attributes.nodeId + labelScope;
  }

  private boolean isRdf(String name) {
    return xml.getLocalName().equals(name) && xml.getNamespaceURI().equals(RDF);
  }

  /** The element's IRI, as the same string each time, which is quick to look up. */
  private String iri() {
    String namespace = xml.getNamespaceURI();
    String name = xml.getLocalName();
    String iri = iris.getOrDefault(namespace, Map.of()).get(name);
    if (iri == null) {
      iri = namespace + name;
      if (iri.length() < DocumentLimits.IRI && remembered++ < REMEMBERED) {
        iris.computeIfAbsent(namespace, unused -> new HashMap<>()).put(name, iri);
      }
    }
    return iri;
  }
}
