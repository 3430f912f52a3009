package org.titledex.input.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLStreamReader2;
import org.titledex.input.parsing.DecodingReader;
import org.titledex.input.parsing.DocumentLimits;

/**
 * An XML stream that reads nothing outside its document, and keeps within the {@link
 * DocumentLimits}.
 */
final class SafeXml {
  private static final Pattern REFERENCE = Pattern.compile("&([^&;#]++);");

  private final DecodingReader text;
  private final XMLStreamReader2 xml;
  private long linesSkipped;
  private long eventStart;
  private boolean hasEntities;
  private long expanded;

  SafeXml(DecodingReader text) throws IOException, XMLStreamException {
    this.text = text;
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setXMLResolver((publicId, systemId, base, name) -> InputStream.nullInputStream());
    factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
    factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, 16_000);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, DocumentLimits.TOKEN);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, DocumentLimits.TOKEN);
    factory.setProperty(WstxInputProperties.P_MAX_ENTITY_DEPTH, DocumentLimits.NESTING);
    xml = (XMLStreamReader2) factory.createXMLStreamReader(bounded(withoutLeadingSpace(text)));
  }

  /** For reading the present event; {@link #next} moves on. */
  XMLStreamReader reader() {
    return xml;
  }

  long line() {
    return linesSkipped + xml.getLocation().getLineNumber();
  }

  /** How many blank lines come before the first that Woodstox counts. */
  long linesSkipped() {
    return linesSkipped;
  }

  int next() throws XMLStreamException {
    eventStart = text.delivered();
    int event = xml.next();
    if (event == XMLStreamReader.DTD) {
      checkEntities();
    } else if (hasEntities) {
      checkGrowth(event);
    }
    return event;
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

  /** XML forbids white space before the declaration, but templates and pasting leave it there. */
  private Reader withoutLeadingSpace(Reader in) throws IOException {
    PushbackReader rest = new PushbackReader(in);
    int c = rest.read();
    for (; c >= 0 && c <= ' '; c = rest.read()) {
      linesSkipped += c == '\n' ? 1 : 0;
    }
    if (c >= 0) {
      rest.unread(c);
    }
    return rest;
  }

  /** Bounds names, declarations and whatever else Woodstox has no limit for. */
  private Reader bounded(Reader in) {
    return new FilterReader(in) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        if (text.delivered() - eventStart > DocumentLimits.TOKEN) {
          throw DocumentLimits.tokenTooLong();
        }
        return super.read(into, offset, length);
      }
    };
  }
}
