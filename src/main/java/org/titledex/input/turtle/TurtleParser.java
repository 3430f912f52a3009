package org.titledex.input.turtle;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
final class TurtleParser {
  private static final int BUFFER = 8192;

  private final StatementSink sink;
  private final JenaTerms terms;

  TurtleParser(StatementSink sink) {
    this.sink = sink;
    this.terms = new JenaTerms(sink);
  }

  /** Reads to the end of the text. */
  void parse(Reader text) {
    if (!parseStatements(text)) {
      sink.warn("no full stop at the end", "is the file truncated?");
    }
  }

  /** The same, but only tells whether the last statement was ended. */
  boolean parseStatements(Reader text) {
    TurtleGuard guarded = new TurtleGuard(text, BUFFER, 1, sink);
    Tokenizer tokens = tokenizer().source(guarded).build();
    sink.locateBy(tokens::getLine);
    try {
      new LangTriG(new BracedStatements(tokens), terms, JenaTerms.each(terms::emit)).parse();
    } catch (RiotException e) {
      throw new UnreadableException(SyntaxFaults.TURTLE.of(e.getMessage()));
    }
    return guarded.endsStatement();
  }

  /** The prefixes in force, and the base under {@code @base}. */
  Map<String, String> declarations() {
    Map<String, String> declared = new HashMap<>(terms.getPrefixMap().getMapping());
    declared.put("@base", terms.getBaseURI());
    return declared;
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
