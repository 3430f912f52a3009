package org.titledex.input.turtle;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.pieces.PieceSyntax;
import org.titledex.input.pieces.TextPiece;

/**
 * Reads N-Triples and N-Quads a line at a time, so that a bad line costs only itself. Plain lines
 * take a fast path; Jena reads the others, and takes over if the text turns out to be Turtle.
 */
public final class NTriplesParser implements PieceSyntax {
  private static final Pattern STATEMENT_END = Pattern.compile("(?m)\\.[ \\t]*+$");

  /** How many bytes after a line may show it to be the start of Turtle. */
  private static final int LOOKAHEAD = 4096;

  private final StatementSink document;
  private final DocumentFormat promised;
  private volatile boolean anyRead;
  private @Nullable UnreadableException firstFault;

  public NTriplesParser(StatementSink document, DocumentFormat promised) {
    this.document = document;
    this.promised = promised;
  }

  @Override
  public int open(TextPiece start) {
    return start.from();
  }

  @Override
  public int cut(TextPiece text) {
    byte[] bytes = text.bytes();
    for (int end = text.to() - LOOKAHEAD; end > text.from(); end--) {
      if (bytes[end - 1] == '\n' || (bytes[end - 1] == '\r' && bytes[end] != '\n')) {
        return end;
      }
    }
    if (text.length() - LOOKAHEAD > 3 * DocumentLimits.TOKEN) {
      // No script takes more bytes for so many characters; parsing refuses the line in its turn.
      return text.to();
    }
    return text.from();
  }

  @Override
  public int parse(TextPiece piece, StatementSink sink) throws IOException {
    return new PieceLines(piece, sink).read();
  }

  @Override
  public void parseRest(Reader text) {
    anyRead = true;
    new TurtleParser(document).parse(text);
  }

  /** After the last piece, refuses a file in which not one line could be read. */
  public void refuseIfAllBad() {
    if (!anyRead && firstFault != null) {
      throw firstFault;
    }
  }

  /** The reading of one piece. */
  private final class PieceLines {
    private final TextPiece piece;
    private final StatementSink sink;
    private @Nullable TurtleParser turtle;
    private long number;
    private boolean read;

    PieceLines(TextPiece piece, StatementSink sink) {
      this.piece = piece;
      this.sink = sink;
    }

    /** Returns the end of the piece, or else where Turtle starts. */
    int read() throws IOException {
      sink.locateBy(() -> number);
      PlainLine plain = new PlainLine(piece, sink);
      byte[] bytes = piece.bytes();
      for (int start = piece.from(); start < piece.to(); ) {
        number++;
        int end = plain.read(start);
        read |= end != PlainLine.ODD;
        if (end == PlainLine.ODD) {
          end = lineEnd(start);
          plain.forgetSubject();
          if (!readOdd(start, end)) {
            return start;
          }
        }
        start = end + (bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
      }
      if (read) {
        anyRead = true;
      }
      return piece.to();
    }

    private int lineEnd(int start) {
      int end = start;
      while (end < piece.to() && piece.bytes()[end] != '\n' && piece.bytes()[end] != '\r') {
        end++;
      }
      return end;
    }

    /** Returns false, having read nothing, if the line starts Turtle. */
    private boolean readOdd(int start, int end) throws IOException {
      String whole = piece.text(start, end);
      if (whole.length() > DocumentLimits.TOKEN) {
        throw DocumentLimits.exceeded(DocumentLimits.TOKEN, "characters in one line");
      }
      // A file that was joined on may have brought its byte-order mark.
      String line = whole.substring(whole.startsWith("\uFEFF") ? 1 : 0).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        return true;
      }
      String fault = DocumentFormat.isDirective(line) ? "" : turtle().parseLine(line, number);
      if (fault == null) {
        read = true;
      } else if (isTurtle(
          line, piece.text(end, Math.min(piece.known(), end + LOOKAHEAD)).strip())) {
        return false;
      } else {
        sink.warn(end == piece.to() ? StatementSink.CUT_LINE : StatementSink.BAD_LINE, fault);
        long faulty = number;
        sink.inTurn(() -> noteFault(fault, faulty));
      }
      return true;
    }

    private void noteFault(String fault, long line) {
      if (firstFault == null) {
        firstFault = new UnreadableException(fault, document.lineInDocument(line));
      }
    }

    /** Whether a line that cannot stand alone is the start of Turtle, rather than a bad line. */
    private boolean isTurtle(String line, String following) throws IOException {
      if (promised == DocumentFormat.TURTLE || DocumentFormat.isDirective(line)) {
        return true;
      } else if (goesOn(line, following)) {
        return true;
      } else if (line.endsWith(";") || line.endsWith(",")) {
        return DocumentFormat.startsTriple(line)
            && !following.isEmpty()
            && !DocumentFormat.startsTriple(following);
      }
      return promised != DocumentFormat.N_TRIPLES
          && (line.endsWith(" [") || line.endsWith("{") || line.contains(" \"\"\""));
    }

    /** Whether the line and the next few make one statement. */
    private boolean goesOn(String line, String following) throws IOException {
      Matcher end = STATEMENT_END.matcher(following);
      return !line.endsWith(".")
          && end.find()
          && turtle().isStatement(line + "\n" + following.substring(0, end.start() + 1), number);
    }

    /** Jena is slow to start, and most files never need it. */
    private TurtleParser turtle() {
      if (turtle == null) {
        turtle = new TurtleParser(sink);
      }
      return turtle;
    }
  }
}
