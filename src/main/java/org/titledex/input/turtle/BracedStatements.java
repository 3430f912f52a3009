package org.titledex.input.turtle;

import java.util.Locale;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerWrapper;

/**
 * Jena 5.6 reads a TriG statement about a statement only inside a graph. So this turns {@code << :a
 * :b :c >> :d :e .} at the top of a file into <code>{ &lt;&lt; :a :b :c >> :d :e . }</code>.
 */
final class BracedStatements extends TokenizerWrapper {
  private boolean inGraph;
  private boolean opened;
  private boolean mustClose;

  /** How many tokens come before the next statement can: 0 at its start, -1 inside one. */
  private int untilStart;

  BracedStatements(Tokenizer tokens) {
    super(tokens);
  }

  @Override
  public boolean hasNext() {
    return mustClose || super.hasNext();
  }

  @Override
  public Token next() {
    if (mustClose) {
      mustClose = opened = false;
      return new Token(TokenType.RBRACE);
    } else if (untilStart == 0 && !inGraph && !opened && peek().hasType(TokenType.LT2)) {
      opened = true;
      return new Token(TokenType.LBRACE);
    }
    Token token = super.next();
    switch (token.getType()) {
      case LBRACE -> inGraph = true;
      case RBRACE -> {
        inGraph = false;
        untilStart = 0;
      }
      case DOT -> {
        mustClose = opened;
        untilStart = 0;
      }
      case KEYWORD ->
          untilStart =
              switch (token.getImage().toLowerCase(Locale.ROOT)) {
                case "prefix" -> 2;
                case "base", "version" -> 1;
                default -> -1;
              };
      default -> untilStart = Math.max(-1, untilStart - 1);
    }
    return token;
  }
}
