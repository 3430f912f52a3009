package org.titledex.input.parsing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.RecordOrigin;
import org.titledex.input.statements.StatementBatch;

/**
 * What every parser writes one document to. Mends IRIs and language tags, drops unwanted statements
 * and places warnings, so that all formats give the same result. For one thread.
 */
public final class StatementSink {
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  public static final String TYPE = RDF + "type";
  public static final String MALFORMED_IRI = "malformed IRI";
  public static final String MALFORMED_TAG = "malformed language tag";
  public static final String BAD_LINE = "unreadable line left out";
  public static final String CUT_LINE = "file ends in the middle of a line";
  public static final String BAD_RECORD = "unreadable record left out";
  public static final String LONG_IRI =
      "statement left out: an IRI is longer than " + DocumentLimits.KEPT_IRI + " characters";

  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final Set<String> DATE_TYPES =
      Set.of(XSD + "date", XSD + "dateTime", XSD + "gYear", XSD + "gYearMonth");
  private static final Pattern DATE =
      Pattern.compile(
          "-?\\d{4,12}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01])(T[\\d:.]{5,30})?)?)?"
              + "(Z|[+-]\\d\\d:\\d\\d)?");
  private static final Pattern LANGUAGE_TAG =
      Pattern.compile("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8}){0,12}");
  private static final int REMEMBERED = 4096;

  /** The {@linkplain StatementBatch#weight weight} at which a batch is passed on. */
  private static final int FULL = 1 << 19;

  /** How many times heavier than its text a piece's statements may be. */
  private static final int GROWTH = 16;

  private final String name;
  private final LongSupplier orders;
  private final long order;
  private final InputRun run;

  /** This, unless it is the sink of a piece. */
  private final StatementSink document;

  /** Where a piece keeps the steps that must be made in the order of the text. */
  private final @Nullable List<Runnable> steps;

  private final int piece;
  private final int pieceBytes;
  private final StatementBatch batch;
  private final Map<String, String> languages = new HashMap<>();
  private @Nullable DocumentStatements statements;
  private LongSupplier line = () -> 0;
  private long linesPassed;
  private long weightLeft = Long.MAX_VALUE;
  private long blankNodes;
  private int labelScopes;
  private boolean inParts;
  private @Nullable String lastSubject;
  private int lastSubjectNode;

  /** A document of a run, which takes the next of the {@code orders} as its place in it. */
  public StatementSink(String name, LongSupplier orders, InputRun run) {
    this.name = name;
    this.orders = orders;
    this.order = orders.getAsLong();
    this.run = run;
    document = this;
    steps = null;
    piece = pieceBytes = 0;
    batch = run.batches().take();
  }

  private StatementSink(StatementSink document, int piece, int bytes, List<Runnable> steps) {
    this.document = document;
    this.piece = piece;
    this.pieceBytes = bytes;
    this.steps = steps;
    name = document.name;
    orders = document.orders;
    order = document.order;
    run = document.run;
    batch = run.batches().take();
  }

  /** A sink for a further part of this document, which another thread may write and finish. */
  public StatementSink nextPart() {
    inParts = true;
    StatementSink part = new StatementSink(name, orders, run);
    part.inParts = true;
    return part;
  }

  /**
   * A sink for a piece of this document's text, which another thread may write and {@link #flush}.
   * Its statements and warnings count once this thread has run its steps.
   *
   * @param number its own, from 1
   */
  public StatementSink forPiece(int number, int bytes, List<Runnable> steps) {
    return new StatementSink(this, number, bytes, steps);
  }

  /** Takes back all that this sink of a piece has been told. */
  public void startAgain() {
    Objects.requireNonNull(steps).clear();
    batch.clear();
    lastSubject = null;
    labelScopes = 0;
  }

  /** Makes it a fault for a piece to say so much that its statements cannot wait in memory. */
  public void limitGrowth() {
    weightLeft = FULL + (long) GROWTH * Math.min(pieceBytes, 2 * FULL);
  }

  /** Has something done on the document's thread, after all that comes before it in the text. */
  public void inTurn(Runnable step) {
    if (steps == null) {
      step.run();
    } else {
      steps.add(step);
    }
  }

  /** Adds to the lines of earlier pieces, which a parser of later text does not count. */
  public void countLinesPassed(long lines) {
    linesPassed += lines;
  }

  /** The true number of a line that a parser gives. */
  public long lineInDocument(long line) {
    return line > 0 ? linesPassed + line : 0;
  }

  /**
   * Where a parser may write statements by node, if it sees to the {@link DocumentLimits} itself.
   * The nodes last until the next {@link #flush}, which any other way of writing may bring about.
   */
  public StatementBatch batch() {
    return batch;
  }

  public InputRun run() {
    return run;
  }

  public static boolean isBlank(String resource) {
    return resource.startsWith("_:");
  }

  public static boolean isDateType(@Nullable String datatype) {
    return datatype != null && DATE_TYPES.contains(datatype);
  }

  public static boolean isLanguageTag(CharSequence tag) {
    return LANGUAGE_TAG.matcher(tag).matches();
  }

  /** The base for relative IRIs until the document declares one. */
  public String base() {
    return run.base() != null ? run.base() : Iris.baseOf(name);
  }

  /** A base or namespace that the document declares. */
  public String base(String outer, String reference) {
    String iri = resource(outer, reference);
    if (iri.length() > DocumentLimits.IRI) {
      throw DocumentLimits.exceeded(DocumentLimits.IRI, "characters in a base or namespace");
    }
    return iri;
  }

  /** Tells where the parser is, for warnings and errors. */
  public void locateBy(LongSupplier line) {
    this.line = line;
  }

  public long line() {
    return line.getAsLong();
  }

  /** What went wrong in a parser, at its true line in the document. */
  public UnreadableException located(Exception e) {
    UnreadableException fault = UnreadableException.of(e);
    return new UnreadableException(
        String.valueOf(fault.getMessage()),
        lineInDocument(fault.line() > 0 ? fault.line() : line()));
  }

  public void warn(String kind, String value) {
    warn(kind, value, line());
  }

  public void warn(String kind, String value, long line) {
    inTurn(
        () -> {
          String place =
              new UnreadableException(value, document.lineInDocument(line)).describe(name);
          run.warnings().add(kind, place, order);
        });
  }

  /** A blank node that no label in the document can name. */
  public String newBlankNode() {
    return "_:#" + piece + "." + ++blankNodes;
  }

  /** The same, as a node of the {@link #batch}. */
  public int newBlankInBatch() {
    return batch.blank(Hashes.of(piece, ++blankNodes));
  }

  /** What to add to labels that must name other nodes than they did before. */
  public String newLabelScope() {
    return "#" + ++labelScopes;
  }

  /** How many scopes of labels this sink has given. */
  public int labelScopes() {
    return labelScopes;
  }

  /** The resource that a reference names, mended if need be. */
  public String resource(String base, String reference) {
    if (isBlank(reference)) {
      return reference;
    }
    if (Iris.isWellFormed(reference)) {
      return Iris.resolve(base, reference);
    }
    warn(MALFORMED_IRI, "<" + reference + ">");
    return Iris.resolve(base, Iris.mend(reference));
  }

  /** The tag in lower case, mended if need be; null when there is none or it is past mending. */
  public @Nullable String language(@Nullable String tag) {
    if (tag == null || tag.isEmpty()) {
      return null;
    }
    String known = languages.get(tag);
    if (known != null) {
      return known;
    }
    String lower = tag.toLowerCase(Locale.ROOT);
    if (isLanguageTag(tag)) {
      if (languages.size() < REMEMBERED) {
        languages.put(tag, lower);
      }
      return lower;
    }
    warn(MALFORMED_TAG, '"' + tag + '"');
    return mendTag(lower);
  }

  /** Makes {@code en-US} of {@code en_US} and {@code eng} of {@code eng.}; null if past mending. */
  public static @Nullable String mendTag(String tag) {
    String mended = tag.replaceAll("[\\s._-]+", " ").strip().replace(' ', '-');
    return isLanguageTag(mended) ? mended : null;
  }

  /** Warns if the text of a literal whose type {@link #isDateType} is no date. */
  public void checkDate(String text) {
    if (!DATE.matcher(text.strip()).matches()) {
      warn("malformed date", '"' + text + '"');
    }
  }

  /** Passes on a link, if the destination has a use for it. */
  public void link(String subject, String predicate, String object) {
    IriTerm term = run.terms().of(predicate);
    if (!(term.isWanted() || isBlank(subject) || isBlank(object))) {
      batch.drop();
    } else if (fits(subject, term) && fits(object, term)) {
      if (isBlank(object)) {
        batch.link(subjectNode(subject), term, batch.node(object));
      } else {
        batch.link(subjectNode(subject), term, object);
      }
      flushIfFull();
    }
  }

  /** Passes on a literal in a checked {@link #language}, if the destination has a use for it. */
  public void literal(
      String subject,
      String predicate,
      String text,
      @Nullable String language,
      @Nullable String datatype) {
    IriTerm term = run.terms().of(predicate);
    if (term.isWanted() && text.length() > DocumentLimits.LITERAL) {
      throw DocumentLimits.exceeded(DocumentLimits.LITERAL, "characters in a literal");
    } else if (term.isWanted() && isDateType(datatype)) {
      checkDate(text);
    }
    if (!term.isWanted() && !isBlank(subject)) {
      batch.drop();
    } else if (fits(subject, term)) {
      batch.literal(subjectNode(subject), term, text, language);
      flushIfFull();
    }
  }

  /** See {@link DocumentStatements#beginRecord}. */
  public void beginRecord(String key, @Nullable RecordOrigin origin) {
    flush();
    pass(() -> statements().beginRecord(key, origin));
  }

  /** See {@link DocumentStatements#loseRecord}. */
  public void loseRecord(String key) {
    pass(() -> statements().loseRecord(key));
  }

  /** See {@link DocumentStatements#deleteRecord}. */
  public void deleteRecord(String key, @Nullable RecordOrigin origin) {
    flush();
    pass(() -> statements().deleteRecord(key, origin));
  }

  public void flushIfFull() {
    if (batch.weight() > FULL) {
      weightLeft -= batch.weight();
      if (weightLeft < 0) {
        throw DocumentLimits.exceeded(GROWTH, "times the text's size in statements");
      }
      flush();
    }
  }

  /** Passes on the batch, and empties it. */
  public void flush() {
    if (!batch.isEmpty()) {
      pass(() -> inTurn(document.statements().prepare(batch)));
      batch.clear();
      lastSubject = null;
    }
  }

  /** Ends the use of the batch, which the next sink may have. */
  public void releaseBatch() {
    batch.clear();
    run.batches().giveBack(batch);
  }

  /** Ends the document. The destination hears of an empty one, but not of an empty part. */
  public void finish() {
    flush();
    releaseBatch();
    if (statements != null || !inParts) {
      statements().finish(run.workers());
    }
  }

  public void discard() {
    if (statements != null) {
      statements.discard();
    }
  }

  private static void pass(Runnable toDestination) {
    try {
      toDestination.run();
    } catch (RuntimeException e) {
      throw new AbortException(e);
    }
  }

  private int subjectNode(String subject) {
    if (!subject.equals(lastSubject)) {
      lastSubject = subject;
      lastSubjectNode = batch.node(subject);
    }
    return lastSubjectNode;
  }

  private boolean fits(String resource, IriTerm predicate) {
    boolean fits = resource.length() <= DocumentLimits.IRI;
    if (!fits && predicate.isWanted()) {
      warn(LONG_IRI, resource);
    }
    return fits;
  }

  /** Opened late, so that the destination never hears of a file that proves not to be RDF. */
  private synchronized DocumentStatements statements() {
    if (statements == null) {
      statements = run.destination().open(name, order);
    }
    return statements;
  }
}
