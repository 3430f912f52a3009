package org.titledex.input.turtle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.pieces.PieceSyntax;
import org.titledex.input.pieces.TextPiece;

/**
 * Turtle and TriG in pieces. The opening is the prefixes at the top. A cut is made at a line that
 * ends a statement or a graph; were it wrong, the piece before it would not parse. A piece that
 * changes a prefix or the base leaves the rest of the file to one thread.
 */
public final class TurtlePieces implements PieceSyntax {
  private static final Pattern OPENING_LINE =
      Pattern.compile(
          "[ \\t]*+(?:(?i:@?(?:prefix|base))[^<\\r\\n]*+<[^>\\r\\n]*+>[ \\t.]*+)?"
              + "(?:#[^\\r\\n]*+)?\\r?\\n");

  private final StatementSink document;
  private String opening = "";
  private Map<String, String> declared = Map.of();

  public TurtlePieces(StatementSink document) {
    this.document = document;
  }

  @Override
  public int open(TextPiece start) {
    if (start.last()) {
      return UNFIT;
    }
    int end = 0;
    String head =
        new String(start.bytes(), 0, Math.min(start.to(), DocumentFormat.HEAD), ISO_8859_1);
    for (Matcher line = OPENING_LINE.matcher(head); line.region(end, head.length()).lookingAt(); ) {
      end = line.end();
    }
    opening = start.text(0, end);
    List<Runnable> said = new ArrayList<>();
    StatementSink trial = document.forPiece(0, 0, said);
    Map<String, String> found = declaredAfter(opening, trial);
    trial.flush();
    trial.releaseBatch();
    if (found == null || !said.isEmpty()) {
      return UNFIT;
    }
    declared = found;
    return end;
  }

  @Override
  public int cut(TextPiece text) {
    byte[] bytes = text.bytes();
    int cut = text.from();
    int braces = 0;
    boolean ended = false;
    for (int at = text.from(); at < text.to(); at++) {
      byte c = bytes[at];
      switch (c) {
        case '\n' -> cut = ended && braces == 0 ? at + 1 : cut;
        case '#' -> at = endOf(text, at, '\n') - 1;
        case '<' -> at = bytes[at + 1] == '<' ? at + 1 : endOf(text, at, '>');
        case '"', '\'' -> at = endOfString(text, at);
        case '\\' -> at++;
        case '{' -> braces++;
        case '}' -> braces--;
        default -> {}
      }
      if ((c & 0xFF) > ' ' && c != '#') {
        ended = c == '.' || (c == '}' && at > 0 && bytes[at - 1] != '|');
      }
    }
    return cut;
  }

  @Override
  public int parse(TextPiece piece, StatementSink sink) {
    sink.limitGrowth();
    // The last piece may lack its full stop, of which the reader of the rest will warn.
    return declared.equals(declaredAfter(opening + piece.text(piece.from(), piece.to()), sink))
        ? piece.to()
        : piece.from();
  }

  @Override
  public void parseRest(Reader text) {
    new TurtleParser(document).parse(text);
  }

  /** Parses a text, and returns the prefixes and the base at its end; null after a fault. */
  private @Nullable Map<String, String> declaredAfter(String text, StatementSink sink) {
    try {
      TurtleParser parser = new TurtleParser(sink);
      boolean ends = parser.parseStatements(new StringReader(text));
      return ends || text.equals(opening) ? parser.declarations() : null;
    } catch (AbortException e) {
      throw e;
    } catch (RuntimeException e) {
      return null;
    }
  }

  /** The place of the mark that ends what starts here, or else of the line's end. */
  private static int endOf(TextPiece text, int start, char mark) {
    byte[] bytes = text.bytes();
    int at = start + 1;
    while (at < text.to() && bytes[at] != mark && bytes[at] != '\n' && bytes[at] != '\r') {
      at += bytes[at] == '\\' && mark != '\n' ? 2 : 1;
    }
    return at;
  }

  private static int endOfString(TextPiece text, int start) {
    byte[] bytes = text.bytes();
    if (!isTripled(bytes, start, bytes[start])) {
      return endOf(text, start, (char) bytes[start]);
    }
    int at = start + 3;
    while (at < text.to() && !isTripled(bytes, at, bytes[start])) {
      at += bytes[at] == '\\' ? 2 : 1;
    }
    return at + 2;
  }

  private static boolean isTripled(byte[] bytes, int at, byte quote) {
    return bytes[at] == quote && bytes[at + 1] == quote && bytes[at + 2] == quote;
  }
}
