package org.titledex.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.input.jsonld.JsonLdContexts;
import org.titledex.input.jsonld.JsonLdParser;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.DecodingReader;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.NotRdfException;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.turtle.NTriplesParser;
import org.titledex.input.turtle.TurtleParser;
import org.titledex.input.xml.RdfXmlParser;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;

/** Hands one unpacked document to the parser for its format. Thread-safe. */
final class DocumentParser {
  static final String MARC =
      "MARC, not RDF; convert it to BIBFRAME with marc2bibframe2 "
          + "(https://github.com/lcnetdev/marc2bibframe2), which takes MARCXML: "
          + "yaz-marcdump makes that from binary MARC, and MarcEdit from .mrk";

  private final Rules rules;
  private final Map<String, Path> givenContexts;
  private @Nullable JsonLdContexts contexts;

  DocumentParser(Rules rules, Map<String, Path> givenContexts) {
    this.rules = rules;
    this.givenContexts = Map.copyOf(givenContexts);
  }

  /**
   * Reads {@code head} and then the rest into the sink.
   *
   * @param format what the head shows
   * @param promised what the name or media type says, which counts where the head shows nothing
   * @throws UnreadableException for any fault of the document
   */
  void parse(
      byte[] head,
      InputStream rest,
      DocumentFormat format,
      DocumentFormat promised,
      @Nullable String mediaType,
      StatementSink sink)
      throws IOException {
    Supplier<DecodingReader> text = () -> new DecodingReader(head, rest, mediaType, sink);
    DocumentFormat chosen = choose(format, promised, head.length == DocumentFormat.HEAD);
    switch (chosen) {
      case RDF_XML -> RdfXmlParser.parse(text.get(), DocumentFormat.text(head), sink);
      case TURTLE -> new TurtleParser(sink).parse(text.get(), 0);
      case N_TRIPLES -> new NTriplesParser(sink, promised).parse(text.get());
      case JSON -> new JsonLdParser(contexts(), sink).parse(text.get(), DocumentFormat.text(head));
      case JSON_LINES -> new JsonLdParser(contexts(), sink).parseLines(text.get());
      case EMPTY -> {}
      case MARC -> throw new NotRdfException(MARC);
      case HTML -> throw new NotRdfException("an HTML page, not RDF");
      case OTHER_XML -> throw new NotRdfException("XML, but not RDF/XML");
      case UNKNOWN ->
          throw new NotRdfException("not RDF/XML, Turtle, TriG, N-Triples, N-Quads or JSON-LD");
    }
  }

  private static DocumentFormat choose(
      DocumentFormat format, DocumentFormat promised, boolean continues) {
    if (format == DocumentFormat.EMPTY && continues) {
      // A very long comment; the N-Triples parser hands over to Turtle if need be.
      return promised == DocumentFormat.UNKNOWN ? DocumentFormat.N_TRIPLES : promised;
    }
    return format == DocumentFormat.UNKNOWN ? promised : format;
  }

  private synchronized JsonLdContexts contexts() {
    if (contexts == null) {
      try {
        contexts = new JsonLdContexts(rules, givenContexts);
      } catch (TitledexException e) {
        throw new AbortException(e);
      }
    }
    return contexts;
  }
}
