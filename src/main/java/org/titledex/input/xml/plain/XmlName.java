package org.titledex.input.xml.plain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.titledex.input.xml.plain.NotPlainException.unless;

import javax.xml.XMLConstants;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.xml.RdfNames;

/** The name of an element or attribute as it is written, with what it means in RDF/XML. */
final class XmlName {
  /** What a name is for. */
  enum NameRole {
    /** A class or a property. */
    TERM,
    /** The same, but inside a property it would be markup. */
    MARKUP,
    DESCRIPTION,
    ITEM,
    BLOCK,
    ABOUT,
    ID,
    NODE_ID,
    RESOURCE,
    DATATYPE,
    PARSE_TYPE,
    LANGUAGE,
    BASE,
    IGNORED,
    NOT_PLAIN
  }

  /** A prefix, and the namespace that it stands for at present; empty if none. */
  static final class BoundPrefix {
    String namespace = "";
  }

  private static final IriTerm NO_TERM = new IriTerm("", IriTerm.TermUse.UNWANTED);

  final byte[] written;
  final String local;

  /** For {@code xmlns:bf}, the prefix that it declares. */
  final BoundPrefix prefix;

  final boolean declares;
  NameRole asElement = NameRole.NOT_PLAIN;
  NameRole asAttribute = NameRole.NOT_PLAIN;

  private final boolean prefixed;
  private String namespace = "";
  private IriTerm term = NO_TERM;

  XmlName(byte[] written, XmlNames names) {
    this.written = written;
    String name = new String(written, ISO_8859_1);
    int colon = name.indexOf(':');
    String before = name.substring(0, Math.max(0, colon));
    local = name.substring(colon + 1);
    prefixed = colon >= 0;
    unless(startsName(name) && startsName(local) && local.indexOf(':') < 0);
    declares = (prefixed ? before : local).equals("xmlns");
    unless(!(declares && prefixed && local.startsWith("xml")));
    prefix = names.prefix(!prefixed ? "" : declares ? local : before);
  }

  IriTerm term() {
    return term;
  }

  /** Works out the name's meaning, unless its prefix stands for what it did the last time. */
  @SuppressWarnings("ReferenceEquality") // An equal string only costs the work again.
  void resolve(IriTerms terms) {
    if (namespace != prefix.namespace || namespace.isEmpty()) {
      resolveAfresh(terms);
    }
  }

  private void resolveAfresh(IriTerms terms) {
    namespace = prefix.namespace;
    unless(!namespace.isEmpty() && !declares);
    term = terms.of(namespace + local);
    boolean rdf = namespace.equals(StatementSink.RDF);
    asElement =
        switch (rdf ? local : "") {
          case "Description" -> NameRole.DESCRIPTION;
          case "li" -> NameRole.ITEM;
          case "RDF" -> NameRole.BLOCK;
          default -> RdfNames.mayBeMarkup(namespace, local) ? NameRole.MARKUP : NameRole.TERM;
        };
    asAttribute = !prefixed ? NameRole.NOT_PLAIN : rdf ? asRdfAttribute() : asOtherAttribute();
  }

  private NameRole asRdfAttribute() {
    return switch (local) {
      case "about" -> NameRole.ABOUT;
      case "ID" -> NameRole.ID;
      case "nodeID" -> NameRole.NODE_ID;
      case "resource" -> NameRole.RESOURCE;
      case "datatype" -> NameRole.DATATYPE;
      case "parseType" -> NameRole.PARSE_TYPE;
      case "value" -> NameRole.TERM;
      default -> NameRole.NOT_PLAIN;
    };
  }

  private NameRole asOtherAttribute() {
    return switch (namespace.equals(XMLConstants.XML_NS_URI) ? local : "") {
      case "lang" -> NameRole.LANGUAGE;
      case "base" -> NameRole.BASE;
      default -> RdfNames.holdsProperties(namespace) ? NameRole.TERM : NameRole.IGNORED;
    };
  }

  private static boolean startsName(String name) {
    return !name.isEmpty() && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_');
  }
}
