package org.titledex.input.turtle;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.riot.tokens.TokenizerTextBuilder;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.JenaTerms;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.SyntaxFaults;
import org.titledex.input.parsing.UnreadableException;

/** Reads Turtle and TriG with Jena, and the N-Triples and N-Quads lines that are not plain. */
public final class TurtleParser {
  private static final int BUFFER = 8192;

  private final StatementSink sink;
  private final JenaTerms terms;

  public TurtleParser(StatementSink sink) {
    this.sink = sink;
    this.terms = new JenaTerms(sink);
  }

  /** Reads to the end of the text, which follows {@code linesBefore} lines of its document. */
  public void parse(Reader text, long linesBefore) {
    TurtleGuard guarded = new TurtleGuard(text, BUFFER, linesBefore + 1, sink);
    Tokenizer tokens = tokenizer().source(guarded).build();
    terms.startAfter(linesBefore);
    sink.locateBy(() -> linesBefore + tokens.getLine());
    new LangTriG(new BracedStatements(tokens), terms, JenaTerms.each(terms::emit)).parse();
    if (!guarded.endsStatement()) {
      sink.warn("no full stop at the end", "is the file truncated?");
    }
  }

  /** Reads all of one line, or none of it and returns why not. */
  @Nullable String parseLine(String line, long number) throws IOException {
    String guarded = guarded(line, number);
    List<Triple> triples = new ArrayList<>();
    try {
      new LangNQuads(tokenizer().fromString(guarded).build(), terms, JenaTerms.each(triples::add))
          .parse();
    } catch (UnreadableException | RiotException e) {
      triples.clear();
      if (!parsesAsTurtle(guarded, triples)) {
        return e instanceof UnreadableException
            ? String.valueOf(e.getMessage())
            : SyntaxFaults.TURTLE.of(e.getMessage());
      }
    }
    triples.forEach(terms::emit);
    return null;
  }

  /** Whether the text is a whole statement of Turtle. Nothing is passed on. */
  boolean isStatement(String text, long number) throws IOException {
    return parsesAsTurtle(guarded(text, number), new ArrayList<>());
  }

  private String guarded(String text, long number) throws IOException {
    StringWriter guarded = new StringWriter();
    new TurtleGuard(new StringReader(text), text.length(), number, sink).transferTo(guarded);
    return guarded.toString();
  }

  private boolean parsesAsTurtle(String line, List<Triple> triples) {
    // Jena lets the last statement go without its full stop, which would hide a line cut short.
    if (!line.endsWith(".")) {
      return false;
    }
    try {
      new LangTriG(
              new BracedStatements(tokenizer().fromString(line).build()),
              terms,
              JenaTerms.each(triples::add))
          .parse();
      return triples.stream().allMatch(triple -> triple.getSubject().isURI());
    } catch (UnreadableException | RiotException e) {
      return false;
    }
  }

  private TokenizerTextBuilder tokenizer() {
    return TokenizerText.create().errorHandler(terms);
  }
}
