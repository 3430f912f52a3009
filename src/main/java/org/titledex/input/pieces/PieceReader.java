package org.titledex.input.pieces;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.Spares;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.parsing.WorkerPool;

/**
 * Reads one document on all cores. Its own thread unpacks the text and cuts it between statements.
 * Any thread parses a piece, and what it says is passed on in the order of the text.
 *
 * <pre>
 * opening | piece 1 | piece 2 | piece 3 | piece 4 | ...
 *           passed    passed    stops     parsed, but dropped
 *                                 `-------------------------- the rest, read on one thread
 * </pre>
 *
 * A piece stops short where it cannot be sure of what one parser, reading from the start, would
 * make of it: at a fault, say, or a new prefix. The cuts depend on the text alone, so the number of
 * threads changes nothing. For one thread, and one use.
 */
public final class PieceReader {
  /** Small enough that a piece and its statements stay in a core's own cache. */
  public static final int USUAL_BYTES = 1 << 18;

  /** Room for the longest line that is allowed, in any script. */
  private static final int MOST_BYTES = 3 * DocumentLimits.TOKEN + USUAL_BYTES;

  private final InputStream text;
  private final PieceSyntax syntax;
  private final StatementSink document;
  private final int pieceBytes;

  /** The text that pieces have left for {@link PieceSyntax#parseRest}. */
  private final List<InputStream> left = new ArrayList<>();

  private final Spares<byte[]> arrays;

  /** Why the text could not be read to its end. */
  private @Nullable UnreadableException cutShort;

  private @Nullable RuntimeException fault;

  /** A reader of text in valid UTF-8, which cuts pieces of about this size. */
  public PieceReader(InputStream text, PieceSyntax syntax, StatementSink document, int pieceBytes) {
    this.text = text;
    this.syntax = syntax;
    this.document = document;
    this.pieceBytes = pieceBytes;
    arrays = new Spares<>(() -> new byte[pieceBytes + TextPiece.ZEROS]);
  }

  /**
   * Reads to the end of the text.
   *
   * @throws UnreadableException for any fault of the document, at its true line
   */
  public void read() {
    try {
      readAll();
    } catch (AbortException | ForeignFormatException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw document.located(e);
    }
  }

  private void readAll() throws IOException {
    TextPiece start = extended(new TextPiece(new byte[0], 0, 0, 0, false));
    int openingEnd = syntax.open(start);
    if (openingEnd == PieceSyntax.UNFIT) {
      parseRest(start.before(0), start);
      return;
    }
    TextPiece uncut = parsePieces(start.after(openingEnd));
    if (fault != null) {
      throw fault;
    } else if (!left.isEmpty() || (!uncut.last() && cutShort == null)) {
      parseRest(start.before(openingEnd), uncut);
    } else if (cutShort != null) {
      throw new UnreadableException(
          String.valueOf(cutShort.getMessage()),
          1 + linesIn(start.before(openingEnd)) + linesIn(uncut));
    }
  }

  /** Returns the text that was read but not handed out. */
  private TextPiece parsePieces(TextPiece start) throws IOException {
    WorkerPool workers = document.run().workers();
    WorkerPool.Backlog backlog = workers.backlog();
    TextPiece uncut = start;
    try {
      for (int number = 1; left.isEmpty() && fault == null; number++) {
        int end = uncut.last() ? uncut.to() : syntax.cut(uncut);
        if (end > uncut.from() || uncut.last()) {
          PieceJob job = new PieceJob(uncut.last() ? uncut : uncut.before(end), number);
          backlog.add(job::parse, job::passOn);
          if (uncut.length() > 4 * pieceBytes) {
            backlog.await();
          }
          uncut = uncut.after(end);
        }
        if (uncut.last() || cutShort != null || uncut.length() >= MOST_BYTES) {
          break;
        }
        uncut = extended(uncut);
      }
    } finally {
      backlog.await();
    }
    if (workers.isStopping()) {
      throw new AbortException(new CancellationException());
    }
    return uncut;
  }

  /** This text and more, in an array of their own. */
  private TextPiece extended(TextPiece uncut) throws IOException {
    int filled = uncut.length();
    int room = Math.min(MOST_BYTES, Math.max(pieceBytes, 2 * filled));
    byte[] bytes = room == pieceBytes ? arrays.take() : new byte[room + TextPiece.ZEROS];
    System.arraycopy(uncut.bytes(), uncut.from(), bytes, 0, filled);
    int count = 0;
    try {
      while (filled < room && (count = text.read(bytes, filled, room - filled)) >= 0) {
        filled += count;
      }
    } catch (UnreadableException e) {
      cutShort = e;
    }
    Arrays.fill(bytes, filled, filled + TextPiece.ZEROS, (byte) 0);
    return new TextPiece(bytes, 0, filled, filled, count < 0);
  }

  private void parseRest(TextPiece opening, TextPiece uncut) throws IOException {
    left.add(0, opening.stream());
    left.add(uncut.stream());
    left.add(cutShort == null ? text : failingWith(cutShort));
    syntax.parseRest(
        new InputStreamReader(new SequenceInputStream(Collections.enumeration(left)), UTF_8));
  }

  @SuppressWarnings("InputStreamSlowMultibyteRead") // It gives no byte.
  private static InputStream failingWith(UnreadableException cause) {
    return new InputStream() {
      @Override
      public int read() {
        throw cause;
      }
    };
  }

  private static int linesIn(TextPiece piece) {
    return ByteArrays.lineEnds(piece.bytes(), piece.from(), piece.to());
  }

  /** One piece, and what came of it. */
  private final class PieceJob {
    private final TextPiece piece;
    private final List<Runnable> steps = new ArrayList<>();
    private final int number;
    private int reached;
    private int lines;
    private long faultLine;
    private @Nullable RuntimeException ownFault;

    PieceJob(TextPiece piece, int number) {
      this.piece = piece;
      this.number = number;
    }

    void parse() {
      StatementSink sink = document.forPiece(number, piece.length(), steps);
      try {
        reached = syntax.parse(piece, sink);
        if (reached == piece.from()) {
          steps.clear();
        } else {
          sink.flush();
          lines = linesIn(piece.before(reached));
        }
        sink.releaseBatch();
      } catch (AbortException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        ownFault =
            e instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) e;
        faultLine = sink.line();
      }
    }

    void passOn() {
      if (!left.isEmpty()) {
        left.add(piece.stream());
      } else if (fault == null) {
        steps.forEach(Runnable::run);
        document.countLinesPassed(lines);
        fault = ownFault;
        if (fault != null) {
          document.locateBy(() -> faultLine);
        } else if (reached < piece.to()) {
          left.add(piece.after(reached).stream());
        } else if (number > 1 && piece.bytes().length == pieceBytes + TextPiece.ZEROS) {
          // The first array has the opening.
          arrays.giveBack(piece.bytes());
        }
      }
    }
  }
}
