package org.titledex.input.xml;

import java.util.Set;
import javax.xml.XMLConstants;

/** The names in RDF/XML that stand for no class or property. */
public final class RdfNames {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";
  private static final Set<String> INLINE =
      Set.of(
          "a b bold br div em font i italic math p sc small span strong sub sup u".split(" ", -1));

  private RdfNames() {}

  /**
   * Whether an element inside a property is markup, unless it is plainly a node. Markup usually
   * falls into whichever namespace is the default.
   */
  public static boolean mayBeMarkup(String namespace, String name) {
    return namespace.isEmpty() || namespace.equals(XHTML) || INLINE.contains(name);
  }

  /** Whether the attributes of a namespace other than RDF's are statements. */
  public static boolean holdsProperties(String namespace) {
    return !namespace.equals(XMLConstants.XML_NS_URI)
        && !namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
        && !namespace.equals("http://www.w3.org/2005/11/its");
  }
}
