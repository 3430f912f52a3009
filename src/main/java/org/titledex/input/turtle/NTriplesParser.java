package org.titledex.input.turtle;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.Lines;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;

/**
 * Reads N-Triples and N-Quads a line at a time, so that a bad line costs only itself. Plain lines
 * take a fast path; Jena reads the others, and takes over if the text turns out to be Turtle.
 */
public final class NTriplesParser {
  private static final Pattern STATEMENT_END = Pattern.compile("(?m)\\.[ \\t]*+$");

  private final StatementSink sink;
  private final DocumentFormat promised;
  private @Nullable TurtleParser turtle;

  public NTriplesParser(StatementSink sink, DocumentFormat promised) {
    this.sink = sink;
    this.promised = promised;
  }

  public void parse(Reader text) throws IOException {
    Lines lines = new Lines(text, DocumentLimits.TOKEN);
    sink.locateBy(lines::number);
    PlainLine plain = new PlainLine(sink);
    boolean anyRead = false;
    UnreadableException firstFault = null;
    while (lines.next()) {
      if (plain.read(lines.buffer(), lines.start(), lines.end())) {
        anyRead = true;
        continue;
      }
      String line = lines.text();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String fault =
          DocumentFormat.isDirective(line) ? "" : turtle().parseLine(line, lines.number());
      if (fault == null) {
        anyRead = true;
      } else if (isTurtle(line, lines.following())) {
        turtle().parse(lines.rest(), lines.number() - 1);
        return;
      } else {
        sink.warn(lines.isCut() ? StatementSink.CUT_LINE : StatementSink.BAD_LINE, fault);
        firstFault =
            firstFault != null ? firstFault : new UnreadableException(fault, lines.number());
      }
    }
    if (!anyRead && firstFault != null) {
      throw firstFault;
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
        && turtle().isStatement(line + "\n" + following.substring(0, end.start() + 1), sink.line());
  }

  /** Jena is slow to start, and most files never need it. */
  private TurtleParser turtle() {
    if (turtle == null) {
      turtle = new TurtleParser(sink);
    }
    return turtle;
  }
}
