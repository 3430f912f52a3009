package org.titledex.input.xml;

import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLStreamLocation2;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;

/**
 * An XML document as Jena's RDF/XML parser should see it: one {@code rdf:RDF} round all the node
 * elements, whatever envelope they came in, with no indentation, and with IRIs already resolved.
 */
final class RdfXmlEvents extends StreamReaderDelegate {
  private static final QName RDF_ROOT = new QName(StatementSink.RDF, "RDF");
  private static final Location NOWHERE = XMLStreamLocation2.NOT_AVAILABLE;

  private final SafeXml source;
  private final XMLStreamReader xml;
  private final StatementSink sink;
  private final boolean enveloped;
  private final String[] bases = new String[DocumentLimits.NESTING + 1];
  private final @Nullable String[] languages = new String[DocumentLimits.NESTING + 1];
  private final RdfAttributes attributes;
  private int event = START_DOCUMENT;
  private QName name = RDF_ROOT;
  private int depth;

  /** The depth of the element whose children are nodes, or -1 outside RDF. */
  private int rdfDepth = -1;

  /** The depth of the element that holds an XML literal, or 0 outside one. */
  private int literalDepth;

  private long literalLength;
  private boolean foundRdf;
  private boolean ended;

  /** With {@code enveloped}, nodes are looked for in {@code rdf:RDF} elements at any depth. */
  RdfXmlEvents(SafeXml source, boolean enveloped, StatementSink sink) {
    super(source.reader());
    this.source = source;
    this.xml = source.reader();
    this.enveloped = enveloped;
    this.sink = sink;
    this.attributes = new RdfAttributes(sink);
    bases[0] = sink.base();
  }

  boolean foundRdf() {
    return foundRdf;
  }

  @Override
  public boolean hasNext() {
    return event != END_DOCUMENT;
  }

  @Override
  public int next() throws XMLStreamException {
    event = event == START_DOCUMENT ? START_ELEMENT : ended ? END_DOCUMENT : advance();
    return event;
  }

  private int advance() throws XMLStreamException {
    while (true) {
      switch (source.next()) {
        case START_ELEMENT -> {
          if (startElement()) {
            return START_ELEMENT;
          }
        }
        case END_ELEMENT -> {
          if (endElement()) {
            return END_ELEMENT;
          }
        }
        case CHARACTERS, CDATA, SPACE -> {
          if (literalDepth > 0) {
            lengthenLiteral(xml.getTextLength());
            return CHARACTERS;
          } else if (rdfDepth >= 0 && (event == CHARACTERS || !xml.isWhiteSpace())) {
            literalLength = event == CHARACTERS ? literalLength : 0;
            lengthenLiteral(xml.getTextLength());
            return CHARACTERS;
          }
        }
        case END_DOCUMENT -> {
          ended = true;
          return END_ELEMENT;
        }
        default -> {}
      }
    }
  }

  /** Returns whether Jena is to see the element. */
  private boolean startElement() {
    if (++depth > DocumentLimits.NESTING) {
      throw DocumentLimits.tooDeep();
    }
    name = xml.getName();
    if (literalDepth > 0) {
      attributes.copy(xml);
      lengthenLiteral(2 * (name.getLocalPart().length() + name.getNamespaceURI().length()));
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        lengthenLiteral(xml.getAttributeLocalName(i).length() + xml.getAttributeValue(i).length());
      }
      return true;
    }
    readScope();
    if (rdfDepth < 0) {
      if (name.equals(RDF_ROOT)) {
        rdfDepth = depth;
        foundRdf = true;
        return false;
      } else if (depth > 1 || enveloped || !isNodeElement()) {
        return false;
      }
      rdfDepth = 0;
      foundRdf = true;
    }
    attributes.read(xml, bases[depth]);
    if (attributes.startsXmlLiteral()) {
      literalDepth = depth;
      literalLength = 0;
    }
    return true;
  }

  /** Style sheets and schemas declare the RDF namespace too, but have unqualified attributes. */
  private boolean isNodeElement() {
    return !name.getNamespaceURI().isEmpty()
        && IntStream.range(0, xml.getAttributeCount())
            .noneMatch(i -> xml.getAttributeName(i).getNamespaceURI().isEmpty());
  }

  private boolean endElement() {
    boolean seen = rdfDepth >= 0 && depth > rdfDepth;
    if (literalDepth > 0) {
      name = xml.getName();
      literalDepth = depth == literalDepth ? 0 : literalDepth;
    }
    rdfDepth = depth == rdfDepth ? -1 : rdfDepth;
    depth--;
    return seen;
  }

  private void readScope() {
    bases[depth] = bases[depth - 1];
    languages[depth] = languages[depth - 1];
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (XMLConstants.XML_NS_URI.equals(xml.getAttributeNamespace(i))) {
        switch (xml.getAttributeLocalName(i)) {
          case "base" -> bases[depth] = sink.base(bases[depth], xml.getAttributeValue(i));
          case "lang" -> languages[depth] = sink.language(xml.getAttributeValue(i));
          default -> {}
        }
      }
    }
  }

  private void lengthenLiteral(int characters) {
    literalLength += characters;
    if (literalLength > DocumentLimits.TOKEN) {
      throw DocumentLimits.tokenTooLong();
    }
  }

  @Override
  public @Nullable String getAttributeValue(String namespace, String localName) {
    return attributes.syntax(localName, languages[depth]);
  }

  @Override
  public String getAttributeValue(int index) {
    return attributes.values().get(index);
  }

  @Override
  public int getAttributeCount() {
    return attributes.names().size();
  }

  @Override
  public QName getAttributeName(int index) {
    return attributes.names().get(index);
  }

  @Override
  public QName getName() {
    return name;
  }

  @Override
  public int getEventType() {
    return event;
  }

  @Override
  public int getNamespaceCount() {
    return 0;
  }

  /** Jena asks several times for each element; the sink finds the line when there is a fault. */
  @Override
  public Location getLocation() {
    return NOWHERE;
  }
}
