package org.titledex.input.parsing;

import java.util.function.Consumer;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Node_Ext;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfileWrapper;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/**
 * Makes terms for Jena's parsers as cheaply as can be: nothing is validated, hashed or remembered.
 * Blank nodes travel as IRI nodes that start with {@code _:}, the form that {@link
 * DocumentStatements} has.
 */
public final class JenaTerms extends ParserProfileWrapper implements ErrorHandler {
  static {
    // Jena's classes start each other in a ring, in which two threads could wait for ever.
    JenaSystem.init();
  }

  private final StatementSink sink;
  private final PrefixMap prefixes = PrefixMapFactory.create();
  private String base;

  public JenaTerms(StatementSink sink) {
    super(RiotLib.dftProfile());
    this.sink = sink;
    this.base = sink.base();
  }

  /** A stream that hands over triples, whatever their graph. */
  public static StreamRDF each(Consumer<Triple> action) {
    return new StreamRDFBase() {
      @Override
      public void triple(Triple triple) {
        action.accept(triple);
      }

      @Override
      public void quad(Quad quad) {
        action.accept(quad.asTriple());
      }
    };
  }

  /** Writes a triple made of these terms to the sink. */
  public void emit(Triple triple) {
    if (!triple.getSubject().isURI() || !triple.getPredicate().isURI()) {
      throw new UnreadableException("a literal cannot be a subject or a predicate");
    }
    String predicate = triple.getPredicate().getURI();
    String subject = triple.getSubject().getURI();
    Node object = triple.getObject();
    if (object instanceof Text text) {
      sink.literal(subject, predicate, text.get(), text.language, text.datatype);
    } else if (object.isLiteral()) {
      sink.literal(subject, predicate, object.getLiteralLexicalForm(), null, null);
    } else if (!object.isTripleTerm()) {
      sink.link(subject, predicate, object.getURI());
    }
  }

  @Override
  public Node create(Node graph, Token token) {
    String image = token.getImage();
    return switch (token.getType()) {
      case IRI, PREFIXED_NAME -> NodeFactory.createURI(iri(token));
      case BNODE -> NodeFactory.createURI("_:" + image);
      case STRING, INTEGER, DECIMAL, DOUBLE, BOOLEAN -> new Text(image, null, null);
      case LITERAL_LANG -> new Text(image, sink.language(token.getImage2()), null);
      case LITERAL_DT -> new Text(image, null, iri(token.getSubToken2()));
      default ->
          throw new UnreadableException(
              "expected an IRI, a blank node or a literal, not " + token.text(), token.getLine());
    };
  }

  private String iri(Token token) {
    if (token.getType() == TokenType.IRI) {
      return sink.resource(base, token.getImage());
    }
    String namespace = prefixes.get(token.getImage());
    if (namespace == null) {
      throw new UnreadableException(
          "the prefix " + token.getImage() + ": is not declared", token.getLine());
    }
    return namespace + token.getImage2();
  }

  /** Jena asks this for the IRIs of prefixes and bases. */
  @Override
  public String resolveIRI(String reference, long line, long column) {
    if (prefixes.size() > DocumentLimits.PREFIXES) {
      throw DocumentLimits.exceeded(DocumentLimits.PREFIXES, "prefixes");
    }
    return sink.base(base, reference);
  }

  @Override
  public void setBaseIRI(String base) {
    this.base = base;
  }

  @Override
  public String getBaseURI() {
    return base;
  }

  @Override
  public PrefixMap getPrefixMap() {
    return prefixes;
  }

  @Override
  public Node createURI(String iri, long line, long column) {
    return NodeFactory.createURI(iri);
  }

  @Override
  public Node createBlankNode(Node graph, String label, long line, long column) {
    return NodeFactory.createURI("_:" + label);
  }

  @Override
  public Node createBlankNode(Node graph, long line, long column) {
    return NodeFactory.createURI(sink.newBlankNode());
  }

  /** A quoted triple is not asserted, so it is only a nameless thing. */
  @Override
  public Node createTripleTerm(Node subject, Node predicate, Node object, long line, long column) {
    return NodeFactory.createURI(sink.newBlankNode());
  }

  @Override
  public Node createStringLiteral(String text, long line, long column) {
    return new Text(text, null, null);
  }

  @Override
  public Node createLangLiteral(String text, String tag, long line, long column) {
    return new Text(text, sink.language(tag), null);
  }

  @Override
  public Node createTypedLiteral(String text, RDFDatatype datatype, long line, long column) {
    return new Text(text, null, datatype.getURI());
  }

  @Override
  public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
    return Triple.create(subject, predicate, object);
  }

  @Override
  public Quad createQuad(
      Node graph, Node subject, Node predicate, Node object, long line, long column) {
    return Quad.create(Quad.defaultGraphIRI, subject, predicate, object);
  }

  @Override
  public ErrorHandler getErrorHandler() {
    return this;
  }

  /** Jena warns of nothing that changes a statement. */
  @Override
  public void warning(String message, long line, long column) {}

  @Override
  public void error(String message, long line, long column) {
    fatal(message, line, column);
  }

  @Override
  public void fatal(String message, long line, long column) {
    throw new UnreadableException(SyntaxFaults.TURTLE.of(message), Math.max(0, line));
  }

  /** A literal, without the value that Jena would compute for it. */
  private static final class Text extends Node_Ext<String> {
    private static final long serialVersionUID = 1;

    private final @Nullable String language;
    private final @Nullable String datatype;

    Text(String text, @Nullable String language, @Nullable String datatype) {
      super(text);
      this.language = language;
      this.datatype = datatype;
    }

    @Override
    public boolean isLiteral() {
      return true;
    }

    @Override
    public String toString() {
      return get();
    }

    @Override
    public String toString(PrefixMapping prefixes) {
      return get();
    }
  }
}
