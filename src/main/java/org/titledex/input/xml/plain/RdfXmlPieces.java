package org.titledex.input.xml.plain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.pieces.PieceSyntax;
import org.titledex.input.pieces.TextPiece;
import org.titledex.input.xml.RdfXmlParser;

/**
 * RDF/XML in pieces, if its root is {@code rdf:RDF}. The opening ends with that start tag, and cuts
 * are made between its children. A piece that is not plain is given to the full parser, between the
 * opening and an end tag. If that finds a fault, or another {@code rdf:RDF}, the rest of the file
 * is left to one thread.
 */
public final class RdfXmlPieces implements PieceSyntax {
  private static final Pattern ROOT = Pattern.compile("<((?:[\\w.-]{1,40}:)?RDF)\\s");
  private static final Pattern PLAIN_PROLOG =
      Pattern.compile(
          "\\s*+(<\\?xml\\s++version=([\"'])1\\.0\\2(\\s++encoding=([\"'])[A-Za-z][\\w.-]{0,39}\\4)?"
              + "(\\s++standalone=([\"'])(yes|no)\\6)?\\s*+\\?>)?"
              + "(\\s*+<\\?xml-stylesheet [ ->@-~]*+\\?>)?");

  private final StatementSink document;
  private final Consumer<Reader> wholeParser;
  private TextPiece opening = new TextPiece(new byte[0], 0, 0, 0, false);
  private int prolog;
  private String closing = "";

  /** The {@code wholeParser} reads any XML from its start, on one thread. */
  public RdfXmlPieces(StatementSink document, Consumer<Reader> wholeParser) {
    this.document = document;
    this.wholeParser = wholeParser;
  }

  @Override
  public int open(TextPiece start) {
    TextPiece head = start.before(Math.min(start.to(), DocumentFormat.HEAD));
    int end = TagScan.afterFirstStartTag(head);
    String text = new String(head.bytes(), 0, end, ISO_8859_1);
    Matcher root = ROOT.matcher(text).region(Math.max(0, text.lastIndexOf('<')), end);
    Matcher plain = PLAIN_PROLOG.matcher(text);
    if (!root.lookingAt() || !plain.lookingAt() || text.chars().anyMatch(RdfXmlPieces::isControl)) {
      return UNFIT;
    }
    opening = head.before(end);
    prolog = plain.end();
    closing = "</" + root.group(1) + ">";
    List<Runnable> said = new ArrayList<>();
    StatementSink trial = document.forPiece(0, 0, said);
    boolean fit = isRead(opening.after(end), trial) && said.isEmpty();
    trial.releaseBatch();
    return fit ? end : UNFIT;
  }

  @Override
  public int cut(TextPiece text) {
    return TagScan.afterLastWholeElement(text);
  }

  @Override
  public int parse(TextPiece piece, StatementSink sink) {
    sink.limitGrowth();
    return isRead(piece, sink) ? piece.to() : piece.from();
  }

  @Override
  public void parseRest(Reader text) {
    wholeParser.accept(text);
  }

  private boolean isRead(TextPiece piece, StatementSink sink) {
    try {
      if (PlainRdfXml.read(opening, prolog, piece, sink)) {
        return true;
      } else if (piece.last()) {
        return false;
      }
      sink.startAgain();
      String text = opening.text(0, opening.to()) + piece.text(piece.from(), piece.to()) + closing;
      return RdfXmlParser.readLoneBlock(new StringReader(text), sink);
    } catch (UnreadableException e) {
      return false;
    }
  }

  private static boolean isControl(int c) {
    return c < ' ' && c != '\n' && c != '\r' && c != '\t';
  }
}
