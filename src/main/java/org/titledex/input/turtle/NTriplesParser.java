package org.titledex.input.turtle;

import java.io.IOException;
import java.io.Reader;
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
        sink.warn(StatementSink.BAD_LINE, fault);
        firstFault =
            firstFault != null ? firstFault : new UnreadableException(fault, lines.number());
      }
    }
    if (!anyRead && firstFault != null) {
      throw firstFault;
    }
  }

  /** Whether a line that cannot stand alone is the start of Turtle, rather than a bad line. */
  private boolean isTurtle(String line, String following) {
    if (promised == DocumentFormat.TURTLE || DocumentFormat.isDirective(line)) {
      return true;
    } else if (line.endsWith(";") || line.endsWith(",")) {
      return DocumentFormat.startsTriple(line)
          && !following.isEmpty()
          && !DocumentFormat.startsTriple(following);
    }
    return promised != DocumentFormat.N_TRIPLES
        && (line.endsWith(" [") || line.endsWith("{") || line.contains(" \"\"\""));
  }

  /** Jena is slow to start, and most files never need it. */
  private TurtleParser turtle() {
    if (turtle == null) {
      turtle = new TurtleParser(sink);
    }
    return turtle;
  }
}
