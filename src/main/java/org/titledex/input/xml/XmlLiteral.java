package org.titledex.input.xml;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import javax.xml.stream.XMLStreamReader;
import org.titledex.input.parsing.DocumentLimits;

/** The content of an element with its markup, as {@code rdf:parseType="Literal"} asks. */
final class XmlLiteral {
  private XmlLiteral() {}

  /** Reads from an element's start to its end. */
  static String read(SafeXml source) {
    XMLStreamReader xml = source.reader();
    StringBuilder out = new StringBuilder();
    int depth = source.depth();
    for (int event = source.next(); source.depth() >= depth; event = source.next()) {
      if (event == START_ELEMENT) {
        out.append('<').append(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          out.append(' ').append(xml.getAttributeLocalName(i)).append("=\"");
          out.append(escaped(xml.getAttributeValue(i)).replace("\"", "&quot;")).append('"');
        }
        out.append('>');
      } else if (event == END_ELEMENT) {
        out.append("</").append(xml.getLocalName()).append('>');
      } else if (source.isText()) {
        out.append(escaped(xml.getText()));
      }
      if (out.length() > DocumentLimits.TOKEN) {
        throw DocumentLimits.tokenTooLong();
      }
    }
    return out.toString();
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
