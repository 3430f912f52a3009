package org.titledex.input.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.titledex.input.parsing.DecodingReader;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.SyntaxFaults;
import org.titledex.input.parsing.UnreadableException;

/**
 * An XML stream that reads nothing outside its text, and keeps within the {@link DocumentLimits}.
 * Documents that follow each other read as one. Faults are {@link UnreadableException}s.
 */
public final class SafeXml {
  private static final Pattern REFERENCE = Pattern.compile("&([^&;#]++);");

  private final XmlCharacters text;
  private final XMLStreamReader2 xml;
  private int depth;
  private boolean hasEntities;
  private long expanded;

  /** A stream that tells {@code warn} the kind and the place of what it mends. */
  public SafeXml(Reader in, BiConsumer<String, String> warn) {
    text = new XmlCharacters(in, warn);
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
      xml = (XMLStreamReader2) factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw new UnreadableException(SyntaxFaults.XML.of(e.getMessage()), 1);
    }
  }

  /** A stream over bytes in any encoding, which mends in silence. Leaves the bytes open. */
  public static SafeXml of(InputStream in) throws IOException {
    BiConsumer<String, String> unheard = (kind, place) -> {};
    return new SafeXml(
        new DecodingReader(in.readNBytes(DocumentFormat.HEAD), in, null, unheard), unheard);
  }

  /** For reading the present event; {@link #next} moves on. */
  public XMLStreamReader reader() {
    return xml;
  }

  public long line() {
    return text.linesSkipped() + xml.getLocation().getLineNumber();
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
      if (event == XMLStreamReader.START_ELEMENT && ++depth > DocumentLimits.NESTING) {
        throw DocumentLimits.tooDeep();
      } else if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamReader.DTD) {
        checkEntities();
      } else if (event == XMLStreamReader.END_DOCUMENT && xml.hasNext()) {
        return xml.next();
      }
      if (hasEntities) {
        checkGrowth(event);
      }
      return event;
    } catch (XMLStreamException | WstxLazyException e) {
      long line =
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? text.linesSkipped() + fault.getLocation().getLineNumber()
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
   * Woodstox limits the references in a whole document, and a large real one has millions. Once
   * each entity is known to be small, they need no counting.
   */
  private void checkEntities() {
    Map<String, String> entities = new HashMap<>();
    if (xml.getProperty("javax.xml.stream.entities") instanceof List<?> declarations) {
      for (Object declaration : declarations) {
        if (declaration instanceof EntityDeclaration entity
            && entity.getReplacementText() != null) {
          entities.put(entity.getName(), entity.getReplacementText());
        }
      }
    }
    Map<String, Integer> sizes = new HashMap<>();
    entities.keySet().forEach(name -> size(name, entities, sizes, 0));
    xml.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, Long.MAX_VALUE);
    hasEntities = true;
  }

  private static int size(
      String name, Map<String, String> entities, Map<String, Integer> sizes, int depth) {
    Integer known = sizes.get(name);
    if (known != null) {
      return known;
    } else if (depth > DocumentLimits.NESTING) {
      throw DocumentLimits.tooDeep();
    }
    String replacement = entities.getOrDefault(name, "");
    int size = replacement.length();
    Matcher reference = REFERENCE.matcher(replacement);
    while (size <= DocumentLimits.ENTITY && reference.find()) {
      size += size(reference.group(1), entities, sizes, depth + 1);
    }
    if (size > DocumentLimits.ENTITY) {
      throw DocumentLimits.exceeded(
          DocumentLimits.ENTITY, "characters in an entity: &" + name + ";");
    }
    sizes.put(name, size);
    return size;
  }

  private void checkGrowth(int event) {
    expanded++;
    if (event == XMLStreamReader.CHARACTERS) {
      expanded += xml.getTextLength();
    } else if (event == XMLStreamReader.START_ELEMENT) {
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        expanded += xml.getAttributeValue(i).length();
      }
    }
    if (expanded > DocumentLimits.TOKEN + DocumentLimits.ENTITY_GROWTH * text.delivered()) {
      throw DocumentLimits.exceeded(
          DocumentLimits.ENTITY_GROWTH, "times the document's size in expanded entities");
    }
  }
}
