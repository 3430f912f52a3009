package org.titledex.input.turtle;

import java.io.IOException;
import java.io.Reader;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;

/**
 * Stands between Turtle and Jena's tokenizer, which has no limits and gives up on a whole file for
 * one bad language tag. Follows just enough syntax to bound nesting and tokens, and to mend tags
 * and IRIs. Lines keep their numbers.
 *
 * <pre>{@code
 * <study score> dct:title "Weir"@en_GB .     is passed on, with two warnings, as
 * <study%20score> dct:title "Weir"@en-GB .
 * }</pre>
 */
final class TurtleGuard extends Reader {
  private static final String ENDS_TAG = " \t\r\n.,;)]}|#<>\"~";

  private enum Within {
    SYNTAX,
    COMMENT,
    IRI,
    STRING,
    LONG_STRING,
    TAG
  }

  private final Reader in;
  private final StatementSink sink;
  private final char[] buffer;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder held = new StringBuilder();
  private int position;
  private int limit;
  private int delivered;
  private Within within = Within.SYNTAX;
  private char quote;
  private char lastMark = '.';
  private int depth;
  private int tokenLength;
  private long line;

  TurtleGuard(Reader in, int bufferSize, long firstLine, StatementSink sink) {
    this.in = in;
    this.buffer = new char[Math.max(4, bufferSize)];
    this.line = firstLine;
    this.sink = sink;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (delivered == out.length()) {
      out.setLength(0);
      delivered = 0;
      try {
        while (out.length() < buffer.length && peek(0) >= 0) {
          step();
        }
      } catch (UnreadableException e) {
        throw new UnreadableException(String.valueOf(e.getMessage()), line);
      }
    }
    int count = Math.min(length, out.length() - delivered);
    out.getChars(delivered, delivered + count, into, offset);
    delivered += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Whether the text so far ends a statement, which Jena does not ask of a file's last one. */
  boolean endsStatement() {
    return lastMark == '.' || lastMark == '}';
  }

  private void step() throws IOException {
    if (++tokenLength > DocumentLimits.TOKEN) {
      throw DocumentLimits.tokenTooLong();
    }
    char c = buffer[position++];
    if (within == Within.TAG) {
      inTag(c);
      return;
    } else if (within == Within.IRI && inIri(c)) {
      return;
    }
    if (c == '\r' && peek(0) != '\n') {
      c = '\n';
    } else if ((c == '\r' && within == Within.LONG_STRING)
        || (c == '\uFEFF' && within == Within.SYNTAX)) {
      return; // How a file was saved, or joined to another, is no part of its text.
    }
    out.append(c);
    line += c == '\n' ? 1 : 0;
    lastMark = c > ' ' && c != '#' && within != Within.COMMENT ? c : lastMark;
    if (c == '\\' && within != Within.COMMENT && peek(0) > ' ') {
      copy(1);
    } else if (within == Within.SYNTAX) {
      inSyntax(c);
    } else if (within == Within.LONG_STRING) {
      if (c == quote && peek(0) == quote && peek(1) == quote) {
        copy(2);
        afterString();
      }
    } else if (within == Within.STRING && c == quote) {
      afterString();
    } else if (c == '\n' || (within == Within.IRI && c == '>')) {
      enter(Within.SYNTAX);
    }
  }

  private void inSyntax(char c) throws IOException {
    switch (c) {
      case ' ', '\t', '\n', ',', ';' -> tokenLength = 0;
      case '#' -> enter(Within.COMMENT);
      case '[', '(', '{' -> nest(1);
      case ']', ')', '}' -> nest(-1);
      case '<', '>' -> {
        if (peek(0) == c) {
          copy(1);
          nest(c == '<' ? 1 : -1);
        } else if (c == '<') {
          enter(Within.IRI);
        }
      }
      case '"', '\'' -> {
        quote = c;
        boolean tripled = peek(0) == c && peek(1) == c;
        copy(tripled ? 2 : 0);
        enter(tripled ? Within.LONG_STRING : Within.STRING);
      }
      default -> {}
    }
  }

  private void afterString() throws IOException {
    enter(peek(0) == '@' ? Within.TAG : Within.SYNTAX);
  }

  /**
   * Holds back a character of an IRI, or passes on the whole and returns false at its end. Jena
   * would copy the IRI into a message for each bad character, which takes quadratic time.
   */
  private boolean inIri(char c) {
    if (c != '>' && c != '\n' && c != '\r') {
      held.append(c);
      return true;
    }
    String written = held.toString();
    String mended = Iris.isWellFormed(written) ? written : Iris.mend(written, "\\<");
    if (c == '>' && !mended.equals(written)) {
      sink.warn(StatementSink.MALFORMED_IRI, "<" + written + ">", line);
    }
    out.append(mended);
    held.setLength(0);
    return false;
  }

  private void inTag(char c) throws IOException {
    held.append(c);
    if (peek(0) >= 0 && (ENDS_TAG.indexOf(peek(0)) < 0 || isStrayStop())) {
      return;
    }
    String written = held.substring(1).replace("--ltr", "").replace("--rtl", "");
    String mended = written;
    if (!StatementSink.isLanguageTag(written)) {
      sink.warn(StatementSink.MALFORMED_TAG, '"' + written + '"', line);
      mended = StatementSink.mendTag(written);
    }
    if (mended != null) {
      out.append('@').append(mended);
    }
    enter(Within.SYNTAX);
  }

  /** Whether a full stop after a tag, as in {@code "x"@eng. ;}, cannot be ending the statement. */
  private boolean isStrayStop() throws IOException {
    return peek(0) == '.' && ".;,]".indexOf(peek(peek(1) == ' ' ? 2 : 1)) >= 0;
  }

  private void enter(Within next) {
    within = next;
    held.setLength(0);
    tokenLength = 0;
  }

  private void nest(int change) {
    depth = Math.max(0, depth + change);
    if (depth > DocumentLimits.NESTING) {
      throw DocumentLimits.tooDeep();
    }
  }

  /** Passes on characters that have been peeked at. */
  private void copy(int count) {
    out.append(buffer, position, count);
    position += count;
  }

  private int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      int count = in.read(buffer, limit, buffer.length - limit);
      if (count < 0) {
        return -1;
      }
      limit += count;
    }
    return buffer[position + ahead];
  }

  @Override
  public void close() {}
}
