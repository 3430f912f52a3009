package org.titledex.input.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.SyntaxFaults;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.parsing.Utf8Stream;

/**
 * An XML stream that reads nothing outside its text, and keeps within the {@link DocumentLimits}.
 * Documents that follow each other read as one. Faults are {@link UnreadableException}s.
 */
public final class SafeXml {
  private final XmlCharacters text;
  private final @Nullable RecordPieces pieces;

  /** Stays the same object when a new parser takes over from one that gave up. */
  private final StreamReaderDelegate xml = new StreamReaderDelegate();

  /** The name of each open element, with the namespaces that it declares. */
  private final String[] open = new String[DocumentLimits.NESTING + 1];

  private int depth;
  private long linesBefore;
  private boolean broken;
  private @Nullable XmlEntities entities;
  private int spareGrowth = DocumentLimits.TOKEN;

  /**
   * A stream that tells {@code warn} the kind and the place of what it mends.
   *
   * @param ofRecords whether {@link #skipBrokenRecord} may be needed, which costs some speed
   */
  public SafeXml(Reader in, boolean ofRecords, BiConsumer<String, String> warn) {
    text = new XmlCharacters(in, warn);
    pieces = ofRecords ? new RecordPieces(text) : null;
    xml.setParent(parser(pieces != null ? pieces : text));
  }

  private static XMLStreamReader parser(Reader text) {
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setXMLResolver((publicId, systemId, base, name) -> InputStream.nullInputStream());
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(
        WstxInputProperties.P_INPUT_PARSING_MODE, WstxInputProperties.PARSING_MODE_DOCUMENTS);
    factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
    factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
    factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, 16_000);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, DocumentLimits.TOKEN);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, DocumentLimits.TOKEN);
    factory.setProperty(WstxInputProperties.P_MAX_ENTITY_DEPTH, DocumentLimits.NESTING);
    try {
      return factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw new UnreadableException(SyntaxFaults.XML.of(e.getMessage()), 1);
    }
  }

  /** A stream over bytes in any encoding, which mends in silence. Leaves the bytes open. */
  public static SafeXml of(InputStream in) throws IOException {
    BiConsumer<String, String> unheard = (kind, place) -> {};
    return new SafeXml(
        new Utf8Stream(in.readNBytes(DocumentFormat.HEAD), in, null, unheard).reader(),
        false,
        unheard);
  }

  /** Says that this is one of many pieces, whose entities cannot each have a whole allowance. */
  void limitAsPiece() {
    spareGrowth = 0;
  }

  /** For reading the present event; {@link #next} moves on. */
  public XMLStreamReader reader() {
    return xml;
  }

  public long line() {
    return linesBefore + text.linesSkipped() + xml.getLocation().getLineNumber();
  }

  /** How many elements are open, counting one that is starting but not one that is ending. */
  public int depth() {
    return depth;
  }

  /** Moves to the next event. Only the last document has an {@code END_DOCUMENT}. */
  public int next() {
    try {
      text.startEvent();
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        enter();
      } else if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamReader.DTD) {
        XmlEntities.checkSizes(xml);
        ((XMLStreamReader2) xml.getParent())
            .setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, Long.MAX_VALUE);
        entities = entities != null ? entities : new XmlEntities();
      } else if (event == XMLStreamReader.END_DOCUMENT && xml.hasNext()) {
        return xml.next();
      }
      if (entities != null) {
        entities.checkGrowth(xml, text.delivered(), spareGrowth);
      }
      return event;
    } catch (XMLStreamException | WstxLazyException e) {
      broken = true;
      long line =
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? linesBefore + text.linesSkipped() + fault.getLocation().getLineNumber()
              : line();
      throw new UnreadableException(SyntaxFaults.XML.of(e.getMessage()), line);
    }
  }

  public boolean isText() {
    int event = xml.getEventType();
    return event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA;
  }

  /** Moves to the start of the next child element, or else to the end of their parent. */
  public boolean nextChild() {
    int event = next();
    while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamReader.START_ELEMENT;
  }

  /** Moves from an element's start to its end. */
  public void skip() {
    for (int inside = depth; depth >= inside; ) {
      next();
    }
  }

  /** Moves from an element's start to its end, and returns its text without any markup. */
  public String text() {
    StringBuilder all = new StringBuilder();
    for (int inside = depth; depth >= inside; next()) {
      if (isText()) {
        all.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (all.length() > DocumentLimits.TOKEN) {
          throw DocumentLimits.tokenTooLong();
        }
      }
    }
    return all.toString();
  }

  /**
   * After a fault of syntax inside the {@code record} element at this depth, moves to just past its
   * end. Returns false if that cannot be done.
   */
  public boolean skipBrokenRecord(int recordDepth) {
    if (!broken
        || pieces == null
        || recordDepth < 2
        || !open[recordDepth].matches("(?s)(\\S*:)?record( .*)?")) {
      return false;
    }
    StringBuilder startTags = new StringBuilder();
    for (int level = 1; level < recordDepth; level++) {
      startTags.append('<').append(open[level]).append('>');
    }
    try {
      if (!pieces.resumeWith(startTags.toString())) {
        return false;
      }
    } catch (IOException e) {
      throw UnreadableException.of(e);
    }
    linesBefore = pieces.lines();
    xml.setParent(parser(pieces));
    broken = false;
    for (depth = 0; depth < recordDepth - 1; ) {
      next();
    }
    return true;
  }

  private void enter() {
    if (++depth > DocumentLimits.NESTING) {
      throw DocumentLimits.tooDeep();
    } else if (pieces != null) {
      open[depth] = qualified(xml.getPrefix(), xml.getLocalName());
      for (int i = 0; i < xml.getNamespaceCount(); i++) {
        open[depth] +=
            " %s=\"%s\""
                .formatted(
                    qualified("xmlns", xml.getNamespacePrefix(i)),
                    XmlLiteral.escaped(Objects.toString(xml.getNamespaceURI(i), ""))
                        .replace("\"", "&quot;"));
      }
    }
  }

  private static String qualified(@Nullable String prefix, @Nullable String name) {
    String start = Objects.toString(prefix, "");
    String end = Objects.toString(name, "");
    return start.isEmpty() ? end : end.isEmpty() ? start : start + ":" + end;
  }
}
