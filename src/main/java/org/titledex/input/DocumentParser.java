package org.titledex.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.input.jsonld.JsonLdContexts;
import org.titledex.input.jsonld.JsonLdParser;
import org.titledex.input.marc.Iso2709;
import org.titledex.input.marc.MarcBatches;
import org.titledex.input.marc.MarcJson;
import org.titledex.input.marc.MarcText;
import org.titledex.input.marc.fields.FieldTable;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.Utf8Stream;
import org.titledex.input.pieces.PieceReader;
import org.titledex.input.pieces.PieceSyntax;
import org.titledex.input.turtle.NTriplesParser;
import org.titledex.input.turtle.TurtlePieces;
import org.titledex.input.xml.plain.RdfXmlPieces;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;

/** Hands one unpacked document to the parser for its format. Thread-safe. */
final class DocumentParser {
  private final Rules rules;
  private final Map<String, Path> givenContexts;
  private @Nullable JsonLdContexts contexts;
  private @Nullable FieldTable table;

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
    Supplier<Utf8Stream> utf8 =
        () -> new Utf8Stream(head, rest, mediaType, (kind, place) -> sink.warn(kind, place, 0));
    Supplier<Reader> text = () -> utf8.get().reader();
    // A short document takes no more room than it needs.
    int pieceBytes = head.length < DocumentFormat.HEAD ? head.length + 1 : PieceReader.USUAL_BYTES;
    Function<PieceSyntax, PieceReader> pieces =
        syntax -> new PieceReader(utf8.get(), syntax, sink, pieceBytes);
    MarcBatches marc = new MarcBatches(sink, this::table);
    try {
      switch (choose(format, promised, head.length == DocumentFormat.HEAD)) {
        case XML -> {
          Consumer<Reader> whole =
              xml -> XmlDocument.parse(xml, DocumentFormat.text(head), sink, marc);
          pieces.apply(new RdfXmlPieces(sink, whole)).read();
        }
        case TURTLE -> pieces.apply(new TurtlePieces(sink)).read();
        case N_TRIPLES -> {
          NTriplesParser lines = new NTriplesParser(sink, promised);
          pieces.apply(lines).read();
          lines.refuseIfAllBad();
        }
        case JSON ->
            new JsonLdParser(contexts(), sink).parse(text.get(), DocumentFormat.text(head));
        case JSON_LINES -> new JsonLdParser(contexts(), sink).parseLines(text.get());
        case ISO_2709 ->
            Iso2709.read(new SequenceInputStream(new ByteArrayInputStream(head), rest), marc);
        case MARC_TEXT -> MarcText.readMarcEdit(text.get(), marc);
        case ALEPH -> MarcText.readAleph(text.get(), marc);
        case MARC_JSON -> MarcJson.read(text.get(), marc);
        case MARC_JSON_LINES -> MarcJson.readLines(text.get(), marc);
        case EMPTY -> {}
        case HTML -> throw new ForeignFormatException("an HTML page, not RDF or MARC");
        case UNKNOWN ->
            throw new ForeignFormatException(
                "not MARC, RDF/XML, Turtle, TriG, N-Triples, N-Quads or JSON-LD");
      }
    } finally {
      // The whole records before a cut are kept.
      marc.flush();
    }
    marc.refuseIfAllBad();
  }

  private static DocumentFormat choose(
      DocumentFormat format, DocumentFormat promised, boolean continues) {
    if (format == DocumentFormat.EMPTY && continues) {
      // A very long comment; the N-Triples parser hands over to Turtle if need be.
      return promised == DocumentFormat.UNKNOWN ? DocumentFormat.N_TRIPLES : promised;
    }
    return format == DocumentFormat.UNKNOWN ? promised : format;
  }

  private synchronized FieldTable table() {
    if (table == null) {
      try {
        table = new FieldTable(rules);
      } catch (TitledexException e) {
        throw new AbortException(e);
      }
    }
    return table;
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
