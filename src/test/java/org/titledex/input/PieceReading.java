package org.titledex.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.titledex.bytes.Spares;
import org.titledex.input.marc.MarcBatches;
import org.titledex.input.marc.fields.FieldTable;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.InputRun;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.input.pieces.PieceReader;
import org.titledex.input.pieces.PieceSyntax;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.statements.StatementBatch;
import org.titledex.input.turtle.NTriplesParser;
import org.titledex.input.turtle.TurtlePieces;
import org.titledex.input.xml.plain.RdfXmlPieces;
import org.titledex.rules.Rules;

/** Reads valid UTF-8 in pieces of any size, or whole and by the full parser. */
public final class PieceReading {
  public static final int WHOLE = 0;

  private PieceReading() {}

  /** How the reading ended, and then its warnings and statements. */
  public static List<String> statements(String syntax, byte[] text, int pieceBytes, int threads) {
    ReadResult result = ReadResult.of();
    Warnings warnings = new Warnings();
    List<String> all = new ArrayList<>();
    all.add(read(syntax, text, pieceBytes, threads, result, warnings));
    if (all.get(0).equals("read")) {
      // What is quoted before a stray control depends on where a buffer starts.
      warnings.groups().forEach(group -> all.add(group.toString().replaceAll(", after .*", "")));
    }
    all.addAll(result.kept());
    return all;
  }

  /** Returns "read", or the error. */
  static String read(
      String syntax, byte[] text, int pieceBytes, int threads, Destination to, Warnings warnings) {
    try (WorkerPool workers = new WorkerPool(threads)) {
      IriTerms terms = new IriTerms(to::term);
      Spares<StatementBatch> batches = new Spares<>(() -> new StatementBatch(terms));
      StatementSink sink =
          new StatementSink(
              "in", () -> 0, new InputRun(to, terms, batches, warnings, null, false, workers));
      String[] outcome = {"read"};
      Queue<Runnable> job = new ArrayDeque<>();
      job.add(
          () -> {
            try {
              parse(syntax, text, pieceBytes, sink);
              sink.finish();
            } catch (UnreadableException e) {
              sink.discard();
              outcome[0] = (e.line() > 0 ? e : sink.located(e)).describe("in");
            }
          });
      workers.drain(1, job::poll);
      return outcome[0];
    }
  }

  private static void parse(String name, byte[] text, int pieceBytes, StatementSink sink) {
    MarcBatches marc = new MarcBatches(sink, () -> new FieldTable(Rules.bundled()));
    Consumer<Reader> xml = reader -> XmlDocument.parse(reader, new String(text, UTF_8), sink, marc);
    if (name.equals("rdf") && pieceBytes == WHOLE) {
      xml.accept(new InputStreamReader(new ByteArrayInputStream(text), UTF_8));
      return;
    }
    PieceSyntax syntax =
        switch (name) {
          case "rdf" -> new RdfXmlPieces(sink, xml);
          case "nt" -> new NTriplesParser(sink, DocumentFormat.UNKNOWN);
          default -> new TurtlePieces(sink);
        };
    int bytes = pieceBytes == WHOLE ? text.length + 1 : pieceBytes;
    new PieceReader(new ByteArrayInputStream(text), syntax, sink, bytes).read();
  }
}
