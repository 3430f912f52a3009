package org.titledex.input.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.StatementSink;

/** The attributes of one RDF/XML element, sorted out and with their IRIs resolved. */
final class RdfAttributes {
  private static final RdfAttributes NONE = new RdfAttributes();

  @Nullable String about;

  /** What {@code rdf:ID} names: a node, or else a property's statement, which is not read. */
  @Nullable String id;

  @Nullable String resource;
  @Nullable String nodeId;
  @Nullable String datatype;
  @Nullable String parseType;
  private @Nullable String type;
  private List<Map.Entry<String, String>> properties = List.of();

  static RdfAttributes of(XMLStreamReader xml, String base, StatementSink sink) {
    int count = xml.getAttributeCount();
    RdfAttributes found = count == 0 ? NONE : new RdfAttributes();
    for (int i = 0; i < count; i++) {
      String namespace = xml.getAttributeNamespace(i);
      String name = xml.getAttributeLocalName(i);
      String value = xml.getAttributeValue(i);
      if (namespace == null || namespace.isEmpty() || namespace.equals(StatementSink.RDF)) {
        switch (name) {
          case "about" -> found.about = sink.resource(base, value);
          case "ID" -> found.id = sink.resource(base, "#" + value);
          case "resource" -> found.resource = sink.resource(base, value);
          case "type" -> found.type = sink.resource(base, value);
          case "nodeID" -> found.nodeId = value;
          case "datatype" -> found.datatype = value;
          case "parseType" -> found.parseType = value;
          case "value" -> found.add(StatementSink.RDF + name, value);
          case "annotation", "annotationNodeID", "version" -> {}
          default -> sink.warn("attribute left out: not RDF", name);
        }
      } else if (RdfNames.holdsProperties(namespace)) {
        found.add(namespace + name, value);
      }
    }
    return found;
  }

  /** Whether any attribute is a statement. */
  boolean describe() {
    return type != null || !properties.isEmpty();
  }

  void write(String subject, @Nullable String language, StatementSink sink) {
    for (Map.Entry<String, String> property : properties) {
      sink.literal(subject, property.getKey(), property.getValue(), language, null);
    }
    if (type != null) {
      sink.link(subject, StatementSink.TYPE, type);
    }
  }

  private void add(String predicate, String value) {
    if (properties.isEmpty()) {
      properties = new ArrayList<>(2);
    }
    properties.add(Map.entry(predicate, value));
  }
}
