package org.titledex.input.pieces;

import java.io.IOException;
import java.io.Reader;
import org.titledex.input.parsing.StatementSink;

/**
 * How the {@link PieceReader} cuts and parses one document. Each piece is read as if it came
 * straight after the document's <b>opening</b>, such as its prefixes, and its lines are numbered
 * so.
 */
public interface PieceSyntax {
  /** What {@link #open} gives for a document that cannot be read in pieces. */
  int UNFIT = -1;

  /** Notes the opening, which makes no statement or warning, and returns where it ends. */
  int open(TextPiece start) throws IOException;

  /** The last place at which this text can be cut; its start if there is none. */
  int cut(TextPiece text);

  /**
   * Parses a piece, on any thread, and returns how far it came. To stop at its start is to take
   * back all that it has told the sink.
   */
  int parse(TextPiece piece, StatementSink sink) throws IOException;

  /** Parses the opening and all that follows a piece that stopped short. */
  void parseRest(Reader text) throws IOException;
}
