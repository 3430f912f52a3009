package org.titledex.input.xml;

import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.StatementSink;

/** The attributes of the present RDF/XML element, sorted out once and with their IRIs resolved. */
final class RdfAttributes {
  /** Jena stops at a malformed IRI, but passes on unchecked whatever starts like this. */
  static final String UNCHECKED = "_:";

  private static final QName RDF_TYPE = new QName(StatementSink.RDF, "type");

  private final StatementSink sink;
  private final List<QName> names = new ArrayList<>();
  private final List<String> values = new ArrayList<>();
  private @Nullable String about;
  private @Nullable String resource;
  private @Nullable String nodeId;
  private @Nullable String datatype;
  private @Nullable String parseType;

  RdfAttributes(StatementSink sink) {
    this.sink = sink;
  }

  /** Takes those of a node or property element. */
  void read(XMLStreamReader xml, String base) {
    names.clear();
    values.clear();
    about = resource = nodeId = datatype = parseType = null;
    String type = null;
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String namespace = xml.getAttributeNamespace(i);
      String value = xml.getAttributeValue(i);
      if (namespace == null || namespace.isEmpty() || namespace.equals(StatementSink.RDF)) {
        switch (xml.getAttributeLocalName(i)) {
          case "about" -> about = iri(base, value);
          case "ID" -> about = iri(base, "#" + value);
          case "resource" -> resource = iri(base, value);
          case "type" -> type = iri(base, value);
          case "nodeID" -> nodeId = value;
          case "datatype" -> datatype = value;
          case "parseType" -> parseType = value;
          case "value" -> addProperty(new QName(StatementSink.RDF, "value"), value);
          default -> sink.warn("attribute left out: not RDF", xml.getAttributeLocalName(i));
        }
      } else if (!namespace.equals(XMLConstants.XML_NS_URI)
          && !namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        addProperty(xml.getAttributeName(i), value);
      }
    }
    if (type != null) {
      // Jena reads no attribute after this one.
      addProperty(RDF_TYPE, type);
    }
  }

  /** Takes those of an element inside an XML literal, as they are. */
  void copy(XMLStreamReader xml) {
    names.clear();
    values.clear();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      addProperty(xml.getAttributeName(i), xml.getAttributeValue(i));
    }
  }

  boolean startsXmlLiteral() {
    return parseType != null && !parseType.equals("Resource") && !parseType.equals("Collection");
  }

  /** An attribute of the syntax. Most datatypes are hidden, as Jena would keep each for ever. */
  @Nullable String syntax(String localName, @Nullable String languageInScope) {
    return switch (localName) {
      case "about" -> about;
      case "resource" -> resource;
      case "nodeID" -> nodeId;
      case "parseType" -> startsXmlLiteral() ? "Literal" : parseType;
      case "datatype" -> StatementSink.isDateType(datatype) ? datatype : null;
      case "lang" -> datatype != null || languageInScope == null ? "" : languageInScope;
      default -> null;
    };
  }

  /** The attributes that are properties. */
  List<QName> names() {
    return names;
  }

  List<String> values() {
    return values;
  }

  private void addProperty(QName property, String value) {
    names.add(property);
    values.add(value);
  }

  private String iri(String base, String reference) {
    return UNCHECKED + sink.resource(base, reference);
  }
}
