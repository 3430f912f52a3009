package org.titledex.input.xml;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.StatementSink;

/** What an element inherits: {@code xml:base} and {@code xml:lang}. */
public record XmlScope(String base, @Nullable String language) {
  /** The scope inside the element that is starting. */
  public XmlScope entering(XMLStreamReader xml, StatementSink sink) {
    XmlScope scope = this;
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (XMLConstants.XML_NS_URI.equals(xml.getAttributeNamespace(i))) {
        String value = xml.getAttributeValue(i);
        scope =
            switch (xml.getAttributeLocalName(i)) {
              case "base" -> new XmlScope(sink.base(base, value), scope.language);
              case "lang" -> new XmlScope(scope.base, sink.language(value));
              default -> scope;
            };
      }
    }
    return scope;
  }
}
