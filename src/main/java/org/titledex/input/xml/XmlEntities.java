package org.titledex.input.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import org.titledex.input.parsing.DocumentLimits;

/**
 * Keeps a document's entities from multiplying. Woodstox limits the references in a whole document,
 * and a large real one has millions; once each entity is known to be small, they need no counting.
 */
final class XmlEntities {
  private static final Pattern REFERENCE = Pattern.compile("&([^&;#]++);");

  private long expanded;

  /** Checks the declarations of the DTD that has just been read. */
  static void checkSizes(XMLStreamReader xml) {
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
  }

  /** Counts the present event, in a document of which so many characters have been read. */
  void checkGrowth(XMLStreamReader xml, long read, int spare) {
    expanded++;
    if (xml.isCharacters()) {
      expanded += xml.getTextLength();
    } else if (xml.isStartElement()) {
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        expanded += xml.getAttributeValue(i).length();
      }
    }
    if (expanded > spare + DocumentLimits.ENTITY_GROWTH * read) {
      throw DocumentLimits.exceeded(
          DocumentLimits.ENTITY_GROWTH, "times the document's size in expanded entities");
    }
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
}
