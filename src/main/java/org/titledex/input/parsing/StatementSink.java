package org.titledex.input.parsing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

  private final String name;
  private final LongSupplier orders;
  private final long order;
  private final InputRun run;
  private final Map<String, Boolean> predicates = new HashMap<>();
  private final Map<String, String> languages = new HashMap<>();
  private @Nullable DocumentStatements statements;
  private LongSupplier line = () -> 0;
  private long blankNodes;
  private boolean inParts;

  /** A document of a run, which takes the next of the {@code orders} as its place in it. */
  public StatementSink(String name, LongSupplier orders, InputRun run) {
    this.name = name;
    this.orders = orders;
    this.order = orders.getAsLong();
    this.run = run;
  }

  /** A sink for a further part of this document, which another thread may write and finish. */
  public StatementSink nextPart() {
    inParts = true;
    StatementSink part = new StatementSink(name, orders, run);
    part.inParts = true;
    return part;
  }

  public InputRun run() {
    return run;
  }

  public static boolean isBlank(String resource) {
    return resource.startsWith("_:");
  }

  private static boolean isDateType(@Nullable String datatype) {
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

  public void warn(String kind, String value) {
    warn(kind, value, line());
  }

  public void warn(String kind, String value, long line) {
    run.warnings().add(kind, new UnreadableException(value, line).describe(name));
  }

  /** A blank node that no label in the document can name. */
  public String newBlankNode() {
    return "_:#" + ++blankNodes;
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

  /** Whether statements with this predicate are of use even between named resources. */
  public boolean wants(String predicate) {
    Boolean known = predicates.get(predicate);
    if (known == null) {
      try {
        known = run.destination().wants(predicate);
      } catch (RuntimeException e) {
        throw new AbortException(e);
      }
      if (predicates.size() < REMEMBERED && predicate.length() < DocumentLimits.IRI) {
        predicates.put(predicate, known);
      }
    }
    return known;
  }

  /** Passes on a link, if the destination has a use for it. */
  public void link(String subject, String predicate, String object) {
    if ((isBlank(subject) || isBlank(object) || wants(predicate))
        && fits(subject, predicate)
        && fits(object, predicate)) {
      pass(to -> to.link(subject, predicate, object));
    }
  }

  /** Passes on a literal in a checked {@link #language}, if the destination has a use for it. */
  public void literal(
      String subject,
      String predicate,
      String text,
      @Nullable String language,
      @Nullable String datatype) {
    if (wants(predicate)) {
      if (text.length() > DocumentLimits.LITERAL) {
        throw DocumentLimits.exceeded(DocumentLimits.LITERAL, "characters in a literal");
      } else if (isDateType(datatype) && !DATE.matcher(text.strip()).matches()) {
        warn("malformed date", '"' + text + '"');
      }
    } else if (!isBlank(subject)) {
      return;
    }
    if (fits(subject, predicate)) {
      pass(to -> to.literal(subject, predicate, text, language));
    }
  }

  /** See {@link DocumentStatements#beginRecord}. */
  public void beginRecord(String key) {
    pass(to -> to.beginRecord(key));
  }

  /** See {@link DocumentStatements#deleteRecord}. */
  public void deleteRecord(String key) {
    pass(to -> to.deleteRecord(key));
  }

  /** Ends the document. The destination hears of an empty one, but not of an empty part. */
  public void finish() {
    if (statements != null || !inParts) {
      if (predicates.containsValue(false)) {
        statements().noteUnwanted();
      }
      statements().finish();
    }
  }

  public void discard() {
    if (statements != null) {
      statements.discard();
    }
  }

  private void pass(Consumer<DocumentStatements> statement) {
    try {
      statement.accept(statements());
    } catch (RuntimeException e) {
      throw new AbortException(e);
    }
  }

  private boolean fits(String resource, String predicate) {
    boolean fits = resource.length() <= DocumentLimits.IRI;
    if (!fits && wants(predicate)) {
      warn("statement left out: IRI too long", resource);
    }
    return fits;
  }

  /** Opened late, so that the destination never hears of a file that proves not to be RDF. */
  private DocumentStatements statements() {
    if (statements == null) {
      statements = run.destination().open(name, order);
    }
    return statements;
  }
}
