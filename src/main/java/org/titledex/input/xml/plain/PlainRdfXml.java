package org.titledex.input.xml.plain;

import static org.titledex.input.parsing.StatementSink.RDF;
import static org.titledex.input.xml.plain.NotPlainException.unless;

import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.pieces.TextPiece;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.statements.StatementBatch;
import org.titledex.input.xml.plain.PlainTags.TagKind;
import org.titledex.input.xml.plain.XmlName.NameRole;

/**
 * Reads a piece of RDF/XML as exports write it, from bytes to the batch with no string made. It
 * gives the statements and warnings that {@code RdfXmlParser} would, in the same order, or else
 * gives up: at a fault, a DTD's entity, CDATA, markup in a literal, or a rare form of the syntax.
 *
 * <pre>{@code
 * <rdf:RDF>                      open[0]  expects nodes
 *   <bf:Work rdf:about="w">      open[1]  expects properties of w
 *     <bf:title>                 open[2]  expects the value of w's bf:title
 *       <bf:Title>               open[3]  expects properties of a blank node
 * }</pre>
 *
 * 25 MB of real BIBFRAME took 118 ms of processor time from bytes to staged descriptions this way,
 * and 260 ms through Woodstox (medians of five warm rounds, in turns, in one run).
 */
public final class PlainRdfXml {
  private static final int NO_NODE = -1;

  /** Far more than a real record, for its statements cannot be passed on until it ends. */
  private static final int HEAVIEST_RECORD = 1 << 23;

  private enum Expected {
    NODES,
    PROPERTIES,
    VALUE,
    /** Nodes, of which it has had one, as the value. */
    MORE_VALUES,
    TYPED_TEXT,
    LIST_MEMBERS,
    NOTHING
  }

  /** What is known of an element that is open. It is used again for the next at its depth. */
  private static final class OpenElement {
    Expected expects = Expected.NODES;
    String base = "";
    @Nullable String language;
    int subject;
    IriTerm predicate;
    int items;
    boolean dated;

    OpenElement(IriTerm any) {
      predicate = any;
    }
  }

  private final StatementSink sink;
  private final StatementBatch batch;
  private final IriTerms terms;
  private final IriTerm type;
  private final PlainTags tags;
  private final String labelScope;
  private final OpenElement[] open = new OpenElement[DocumentLimits.NESTING];

  private PlainRdfXml(StatementSink sink) {
    this.sink = sink;
    batch = sink.batch();
    terms = sink.run().terms();
    type = terms.of(StatementSink.TYPE);
    tags = new PlainTags(terms);
    labelScope = sink.newLabelScope();
    sink.locateBy(tags::line);
  }

  /**
   * Reads the nodes in a piece, and the end of the document if it is the last. Returns false if it
   * gave up, and then nothing that the sink was told counts.
   *
   * @param opening up to the end of the start tag of {@code rdf:RDF}
   * @param prolog how much of that is known to be well formed and of no consequence
   */
  public static boolean read(TextPiece opening, int prolog, TextPiece piece, StatementSink sink) {
    try {
      new PlainRdfXml(sink).readAll(opening, prolog, piece);
      return true;
    } catch (NotPlainException e) {
      return false;
    }
  }

  private void readAll(TextPiece opening, int prolog, TextPiece piece) {
    tags.continueIn(opening, prolog);
    unless(tags.next() == TagKind.START && hasNoText());
    unless(tags.name().asElement == NameRole.BLOCK);
    OpenElement outside = new OpenElement(type);
    outside.base = sink.base();
    enter(outside);
    unless(tags.next() == TagKind.NO_MORE);

    tags.continueIn(piece, piece.from());
    while (step()) {
      if (tags.depth() == 1) {
        sink.flushIfFull();
      }
    }
    unless(tags.depth() == (piece.last() ? 0 : 1));
  }

  private boolean step() {
    TagKind tag = tags.next();
    int depth = tags.depth();
    if (tag == TagKind.END) {
      end(open[depth]);
    } else if (tag == TagKind.START) {
      unless(depth > 1 && hasNoText() && batch.weight() < HEAVIEST_RECORD);
      OpenElement parent = open[depth - 2];
      if (parent.expects == Expected.PROPERTIES) {
        startProperty(parent, enter(parent));
      } else {
        startNode(parent, enter(parent));
      }
    }
    return tag != TagKind.NO_MORE;
  }

  private boolean hasNoText() {
    return tags.text.from == tags.text.to;
  }

  /** Opens the element that is starting, with its base and language. */
  private OpenElement enter(OpenElement parent) {
    int place = tags.depth() - 1;
    if (open[place] == null) {
      open[place] = new OpenElement(type);
    }
    OpenElement element = open[place];
    element.base = parent.base;
    element.language = parent.language;
    element.items = 0;
    for (int i = 0; i < tags.attributes; i++) {
      NameRole role = tags.attributeNames[i].asAttribute;
      if (role == NameRole.LANGUAGE) {
        element.language = sink.language(tags.values[i].toString());
      } else if (role == NameRole.BASE) {
        element.base = sink.base(element.base, tags.values[i].toString());
      }
    }
    return element;
  }

  private void startNode(OpenElement parent, OpenElement element) {
    NameRole role = tags.name().asElement;
    unless(role == NameRole.TERM || role == NameRole.DESCRIPTION);
    if (parent.expects == Expected.LIST_MEMBERS) {
      addCell(parent);
    }
    int node = NO_NODE;
    for (int i = 0; i < tags.attributes; i++) {
      switch (tags.attributeNames[i].asAttribute) {
        case ABOUT, ID, NODE_ID -> {
          unless(node == NO_NODE);
          node = nodeIn(i, element);
        }
        case TERM, LANGUAGE, BASE, IGNORED -> {}
        default -> throw new NotPlainException();
      }
    }
    node = node == NO_NODE ? sink.newBlankInBatch() : node;
    switch (parent.expects) {
      case VALUE, MORE_VALUES -> {
        batch.link(parent.subject, parent.predicate, node);
        parent.expects = Expected.MORE_VALUES;
      }
      case LIST_MEMBERS -> batch.link(parent.subject, terms.of(RDF + "first"), node);
      default -> unless(parent.expects == Expected.NODES);
    }
    if (role == NameRole.TERM) {
      batch.link(node, type, tags.name().term());
    }
    describe(node, element);
    element.subject = node;
    element.expects = Expected.PROPERTIES;
  }

  private void addCell(OpenElement list) {
    int cell = sink.newBlankInBatch();
    batch.link(list.subject, list.predicate, cell);
    list.subject = cell;
    list.predicate = terms.of(RDF + "rest");
  }

  private void startProperty(OpenElement parent, OpenElement element) {
    XmlName name = tags.name();
    unless(name.asElement != NameRole.BLOCK);
    element.subject = parent.subject;
    element.predicate =
        name.asElement == NameRole.ITEM ? terms.of(RDF + "_" + ++parent.items) : name.term();
    element.expects = Expected.VALUE;
    element.dated = false;
    if (tags.attributes > 0) {
      readPropertyAttributes(element);
    }
  }

  private void readPropertyAttributes(OpenElement element) {
    int form = -1;
    boolean describes = false;
    for (int i = 0; i < tags.attributes; i++) {
      switch (tags.attributeNames[i].asAttribute) {
        case RESOURCE, NODE_ID, DATATYPE, PARSE_TYPE -> {
          unless(form < 0);
          form = i;
        }
        case TERM -> describes = true;
        case LANGUAGE, BASE, IGNORED -> {}
        default -> throw new NotPlainException();
      }
    }
    NameRole role = form < 0 ? NameRole.IGNORED : tags.attributeNames[form].asAttribute;
    if (role == NameRole.RESOURCE && !describes && tags.values[form].isPlainIri()) {
      XmlText iri = tags.values[form];
      batch.link(element.subject, element.predicate, iri.bytes, iri.from, iri.to);
      element.expects = Expected.NOTHING;
    } else if (role == NameRole.DATATYPE || role == NameRole.PARSE_TYPE) {
      unless(!describes);
      readAs(role, tags.values[form], element);
    } else if (form >= 0 || describes) {
      int object = form < 0 ? sink.newBlankInBatch() : nodeIn(form, element);
      describe(object, element);
      batch.link(element.subject, element.predicate, object);
      element.expects = Expected.NOTHING;
    }
  }

  private void readAs(NameRole role, XmlText value, OpenElement element) {
    if (role == NameRole.DATATYPE) {
      element.expects = Expected.TYPED_TEXT;
      element.language = null;
      element.dated =
          element.predicate.isWanted()
              && StatementSink.isDateType(terms.of(value.bytes, value.from, value.to).iri());
    } else if (value.toString().equals("Collection")) {
      element.expects = Expected.LIST_MEMBERS;
    } else {
      unless(value.toString().equals("Resource"));
      int object = sink.newBlankInBatch();
      batch.link(element.subject, element.predicate, object);
      element.subject = object;
      element.expects = Expected.PROPERTIES;
    }
  }

  /** The node that an attribute names. */
  private int nodeIn(int attribute, OpenElement element) {
    XmlText value = tags.values[attribute];
    NameRole role = tags.attributeNames[attribute].asAttribute;
    if (role != NameRole.NODE_ID && role != NameRole.ID && value.isPlainIri()) {
      return batch.named(value.bytes, value.from, value.to);
    }
    String resource =
        role == NameRole.NODE_ID
            ? "_:" + value + labelScope
            : sink.resource(element.base, (role == NameRole.ID ? "#" : "") + value);
    unless(resource.length() <= DocumentLimits.IRI);
    return batch.node(resource);
  }

  /** Writes the attributes that are statements. */
  private void describe(int node, OpenElement element) {
    for (int i = 0; i < tags.attributes; i++) {
      if (tags.attributeNames[i].asAttribute == NameRole.TERM) {
        XmlText text = tags.values[i];
        IriTerm predicate = tags.attributeNames[i].term();
        batch.literal(node, predicate, text.bytes, text.from, text.to, element.language);
      }
    }
  }

  private void end(OpenElement element) {
    XmlText text = tags.text;
    if (element.expects == Expected.VALUE || element.expects == Expected.TYPED_TEXT) {
      if (element.dated) {
        sink.checkDate(text.toString());
      }
      batch.literal(
          element.subject, element.predicate, text.bytes, text.from, text.to, element.language);
    } else {
      unless(hasNoText());
      if (element.expects == Expected.LIST_MEMBERS) {
        batch.link(element.subject, element.predicate, terms.of(RDF + "nil"));
      }
    }
  }
}
