package org.titledex.input;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.MarcBatches;
import org.titledex.input.marc.MarcXml;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.xml.RdfXmlParser;
import org.titledex.input.xml.SafeXml;
import org.titledex.input.xml.XmlScope;

/**
 * Finds the RDF/XML and the MARCXML in a file, whatever envelopes they are in:
 *
 * <pre>{@code
 * <OAI-PMH><ListRecords>
 *   <record><header><identifier>oai:x:1</identifier></header>     one whole record, by that key
 *     <metadata> rdf:RDF, a node, MARCXML or oai_dc:dc </metadata></record>
 *   <record><header status="deleted"> ... </header></record>      its withdrawal
 * }</pre>
 */
final class XmlDocument {
  private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
  private static final String XSLT = "http://www.w3.org/1999/XSL/Transform";
  private static final Pattern RDF_ELEMENT = Pattern.compile("<([\\w.-]{1,40}:)?RDF[\\s>]");
  private static final Pattern SIGNS =
      Pattern.compile("22-rdf-syntax-ns#|MARC21/slim|<OAI-PMH|[<:]datafield\\s");

  private final SafeXml source;
  private final XMLStreamReader xml;
  private final StatementSink sink;
  private final MarcBatches marc;
  private final RdfXmlParser rdf;
  private final boolean quoted;
  private boolean found;

  /** The OAI-PMH items that hold something, in whatever format. */
  private long items;

  private long itemsRead;

  /** The identifier of the OAI-PMH item that is being read. */
  private @Nullable String item;

  private boolean itemRead;

  /** Some repositories still send the record of a deleted item. */
  private boolean withdrawn;

  private XmlDocument(
      Reader text, String head, StatementSink sink, MarcBatches marc, boolean quoted) {
    this.source =
        new SafeXml(text, head.contains("datafield"), (kind, place) -> sink.warn(kind, place, 0));
    this.xml = source.reader();
    this.sink = sink;
    this.marc = marc;
    this.rdf = new RdfXmlParser(source, sink);
    this.quoted = quoted;
  }

  /** Reads one XML document, or several that follow each other. */
  static void parse(Reader text, String head, StatementSink sink, MarcBatches marc) {
    XmlDocument document = null;
    try {
      document = new XmlDocument(text, head, sink, marc, false);
      sink.locateBy(document.source::line);
      document.readAll(!RDF_ELEMENT.matcher(head).find());
    } catch (UnreadableException e) {
      if ((document != null && document.found) || SIGNS.matcher(head).find()) {
        throw e;
      }
      throw new ForeignFormatException("not RDF/XML or MARCXML, and " + e.getMessage());
    }
    if (!document.found || (document.items > 0 && document.itemsRead == 0)) {
      throw new ForeignFormatException(
          document.found
              ? "an OAI-PMH reply whose records are not MARCXML, RDF or oai_dc"
              : "XML, but not RDF/XML or MARCXML");
    }
  }

  private void readAll(boolean rootMayBeNode) {
    XmlScope top = new XmlScope(sink.base(), null);
    for (int event = source.next(); event != END_DOCUMENT; event = source.next()) {
      if (event == START_ELEMENT) {
        if (!rdf.atBlock()) {
          rdf.forgetLabels();
        }
        element(top, rootMayBeNode);
      }
    }
  }

  /** Reads from an element's start to its end. */
  private void element(XmlScope scope, boolean mayBeNode) {
    String namespace = xml.getNamespaceURI();
    if (namespace.equals(XSLT) || (withdrawn && xml.getLocalName().equals("metadata"))) {
      source.skip();
    } else if (rdf.atBlock()) {
      startRdf();
      rdf.block(scope);
    } else if (item != null && namespace.equals(OAI + "oai_dc/")) {
      startRdf();
      rdf.describe((Iris.hasScheme(item) ? "" : "oai:") + Iris.mend(item, ""), scope);
    } else if (rdf.atNode() || (mayBeNode && looksLikeNode())) {
      startRdf();
      rdf.node(scope);
    } else if (!namespace.equals(OAI) || !readOai(scope)) {
      found |= MarcXml.isNamespace(namespace);
      children(scope);
    }
  }

  private void children(XmlScope outer) {
    XmlScope scope = outer.entering(xml, sink);
    boolean payload =
        xml.getLocalName().equals("recordData") || xml.getLocalName().equals("metadata");
    if (payload) {
      rdf.forgetLabels();
    }
    for (int event = source.next(); event != END_ELEMENT; event = source.next()) {
      if (event == START_ELEMENT && MarcXml.atField(xml)) {
        found = itemRead = true;
        MarcXml.readRecord(source, item, marc);
        return;
      } else if (event == START_ELEMENT) {
        items += payload && item != null ? 1 : 0;
        element(scope, payload);
      } else if (payload && !quoted && source.isText() && xml.getText().strip().startsWith("<")) {
        readQuoted(xml.getText());
      }
    }
  }

  /** SRU may pack each record as a string. */
  private void readQuoted(String text) {
    try {
      XmlDocument inner = new XmlDocument(new StringReader(text), "", sink, marc, true);
      inner.readAll(true);
      found |= inner.found;
    } catch (UnreadableException e) {
      throw new UnreadableException("in a record packed as a string, " + e.getMessage());
    }
  }

  /** Returns false, having read nothing, for an element that needs no special care. */
  private boolean readOai(XmlScope scope) {
    switch (xml.getLocalName()) {
      case "ListRecords", "GetRecord" -> {
        found = true;
        children(scope);
      }
      case "record" -> readItem(scope);
      case "header" -> readHeader();
      case "about" -> source.skip();
      case "error" -> {
        found = true;
        String code = xml.getAttributeValue(null, "code");
        String text = source.text();
        if (!"noRecordsMatch".equals(code)) {
          throw new UnreadableException("an OAI-PMH reply that reports " + code + ": " + text);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readItem(XmlScope scope) {
    itemRead = false;
    children(scope);
    itemsRead += itemRead ? 1 : 0;
    if (!itemRead) {
      sink.warn(StatementSink.BAD_RECORD, item + " holds no MARCXML, RDF or oai_dc");
      if (item != null) {
        sink.loseRecord(item);
      }
    }
    item = null;
    withdrawn = false;
  }

  private void readHeader() {
    boolean deleted = "deleted".equals(xml.getAttributeValue(null, "status"));
    item = null;
    while (source.nextChild()) {
      boolean identifier = xml.getLocalName().equals("identifier");
      String text = source.text().strip();
      item = identifier && !text.isEmpty() ? text : item;
    }
    if (deleted && item != null) {
      found = itemRead = withdrawn = true;
      marc.delete(item);
    }
  }

  private void startRdf() {
    if (item != null && !itemRead) {
      sink.beginRecord(item, null);
    }
    found = itemRead = true;
  }

  /** Style sheets and schemas declare the RDF namespace too, but have unqualified attributes. */
  private boolean looksLikeNode() {
    String namespace = xml.getNamespaceURI();
    return xml.getNamespaceContext().getPrefix(StatementSink.RDF) != null
        && (namespace.endsWith("/") || namespace.endsWith("#"))
        && !namespace.equals(OAI)
        && IntStream.range(0, xml.getAttributeCount())
            .noneMatch(i -> xml.getAttributeName(i).getNamespaceURI().isEmpty());
  }
}
