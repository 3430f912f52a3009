package org.titledex.graph.fragments;

import static org.titledex.graph.fragments.FragmentLayout.BLANK;
import static org.titledex.graph.fragments.FragmentLayout.LINKED;
import static org.titledex.graph.fragments.FragmentLayout.POINTED_AT;
import static org.titledex.graph.fragments.FragmentLayout.STATED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.StatementTag;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.statements.StatementBatch;
import org.titledex.input.statements.StatementBatch.ObjectKind;

/**
 * Sorts a batch of {@link CodedTerm}s by subject, into a block of fragments as {@link
 * FragmentLayout} has them. Every blank node that the batch mentions gets one. For one thread at a
 * time.
 */
public final class FragmentWriter {
  /**
   * What came of a batch.
   *
   * @param classes the class that each statement of a type gave
   * @param overlong for each statement that was left out, the IRI that was too long
   */
  public record FragmentBlock(BytesRef bytes, List<IriTerm> classes, List<String> overlong) {}

  private static final int NONE = -1;
  private static final StatementBatch NO_BATCH =
      new StatementBatch(new IriTerms(iri -> new IriTerm(iri, IriTerm.TermUse.UNWANTED)));

  private final ByteWriter out = new ByteWriter();
  private StatementBatch batch = NO_BATCH;
  private byte[] texts = {};
  private List<IriTerm> classes = List.of();
  private List<String> overlong = List.of();

  // By node.
  private int[] facts = {};
  private int[] firstAbout = {};
  private int[] firstPointer = {};
  private int[] starts = {};

  // By statement.
  private boolean[] read = {};
  private int[] nextAbout = {};
  private int[] nextPointer = {};
  private int[] distancePlaces = {};

  public FragmentBlock write(StatementBatch next) {
    batch = next;
    texts = next.texts();
    classes = new ArrayList<>(next.nodes());
    overlong = new ArrayList<>();
    clear(next.nodes(), next.size());
    gatherFacts();
    chain();
    writeFragments();
    fillInDistances();
    return new FragmentBlock(new BytesRef(out.toArray()), classes, overlong);
  }

  private void clear(int nodes, int statements) {
    out.truncate(0);
    if (facts.length < nodes) {
      facts = new int[2 * nodes];
      firstAbout = new int[2 * nodes];
      firstPointer = new int[2 * nodes];
      starts = new int[2 * nodes];
    }
    if (read.length < statements) {
      read = new boolean[2 * statements];
      nextAbout = new int[2 * statements];
      nextPointer = new int[2 * statements];
      distancePlaces = new int[2 * statements];
    }
    Arrays.fill(facts, 0, nodes, 0);
    Arrays.fill(firstAbout, 0, nodes, 0);
    Arrays.fill(firstPointer, 0, nodes, 0);
    Arrays.fill(read, 0, statements, false);
    Arrays.fill(distancePlaces, 0, statements, 0);
  }

  private void gatherFacts() {
    for (int statement = 0; statement < batch.size(); statement++) {
      CodedTerm predicate = (CodedTerm) batch.predicate(statement);
      int subject = batch.subject(statement);
      if (predicate.isWanted() && fits(statement, predicate)) {
        read[statement] = true;
        facts[subject] |= predicate.asPredicate;
        if (batch.kind(statement) == ObjectKind.CLASS) {
          classes.add(batch.classOf(statement));
          facts[subject] |= ((CodedTerm) batch.classOf(statement)).asClass;
        }
      }
    }
  }

  private boolean fits(int statement, CodedTerm predicate) {
    int subject = batch.subject(statement);
    ObjectKind kind = batch.kind(statement);
    if (!batch.isBlank(subject) && !fits(batch.iriPlaceOf(subject))) {
      return false;
    } else if (kind == ObjectKind.CLASS) {
      return fits(batch.classOf(statement).iri());
    }
    return kind != ObjectKind.IRI || predicate.presenceOnly || fits(batch.object(statement));
  }

  private boolean fits(int place) {
    return ByteArrays.textEnd(texts, place) - place <= DocumentLimits.KEPT_IRI
        || fits(new ByteReader(batch.textsFrom(place)).readString());
  }

  private boolean fits(String iri) {
    if (iri.length() > DocumentLimits.KEPT_IRI) {
      overlong.add(iri);
    }
    return iri.length() <= DocumentLimits.KEPT_IRI;
  }

  /**
   * Chains the statements about each node, and those that point at it, by their number plus one.
   */
  private void chain() {
    for (int statement = batch.size() - 1; statement >= 0; statement--) {
      int subject = batch.subject(statement);
      nextAbout[statement] = firstAbout[subject];
      firstAbout[subject] = statement + 1;
      if (batch.kind(statement) == ObjectKind.BLANK) {
        int object = batch.object(statement);
        nextPointer[statement] = firstPointer[object];
        firstPointer[object] = statement + 1;
        boolean kept =
            read[statement]
                && !((CodedTerm) batch.predicate(statement)).presenceOnly
                && !FragmentLayout.isOfNoUse(facts[subject]);
        facts[object] = FragmentLayout.joined(facts[object], POINTED_AT | (kept ? LINKED : 0));
      }
    }
  }

  private void writeFragments() {
    for (int node = 0; node < batch.nodes(); node++) {
      if (batch.isBlank(node)
          || ((facts[node] & STATED) != 0 && !FragmentLayout.isOfNoUse(facts[node]))) {
        writeFragment(node);
      }
    }
  }

  private void writeFragment(int node) {
    boolean blank = batch.isBlank(node);
    starts[node] = out.length();
    out.writeInt(0);
    out.writeLong(batch.hashOf(node));
    out.writeInt(0);
    out.writeInt(facts[node] | (blank ? BLANK : 0));
    if (!blank) {
      int iri = batch.iriPlaceOf(node);
      out.write(texts, iri, ByteArrays.textEnd(texts, iri) - iri);
    }
    for (int i = firstAbout[node] - 1; i != NONE; i = nextAbout[i] - 1) {
      writeStatement(i, blank);
    }
    out.writeByte(StatementTag.END);
    for (int i = firstPointer[node] - 1; i != NONE; i = nextPointer[i] - 1) {
      out.writeInt(((CodedTerm) batch.predicate(i)).code);
      out.writeLong(batch.hashOf(batch.subject(i)));
    }
    ByteArrays.setInt(out.array(), starts[node], out.length() - starts[node]);
  }

  private void writeStatement(int statement, boolean ofBlank) {
    CodedTerm predicate = (CodedTerm) batch.predicate(statement);
    boolean whole = read[statement] && !predicate.presenceOnly;
    if (read[statement] && !whole) {
      out.writeByte(StatementTag.PRESENT);
      out.writeInt(predicate.code);
    }
    if (whole || ofBlank) {
      int start = out.length();
      out.writeByte(0);
      out.writeInt(predicate.code);
      int tag = writeObject(statement);
      if (!whole) {
        tag = tag == StatementTag.BLANK ? FragmentLayout.UNREAD_BLANK : hashObject(start);
      }
      out.array()[start] = (byte) tag;
    }
  }

  /** Returns its tag. */
  private int writeObject(int statement) {
    ObjectKind kind = batch.kind(statement);
    if (kind == ObjectKind.BLANK) {
      distancePlaces[statement] = out.length();
      out.writeInt(0);
      return StatementTag.BLANK;
    } else if (kind == ObjectKind.CLASS) {
      CodedTerm type = (CodedTerm) batch.classOf(statement);
      if (type.knownClass) {
        out.writeInt(type.code);
        return StatementTag.CLASS;
      }
      out.writeText(type.bytes(), 0, type.bytes().length);
      return StatementTag.IRI;
    }
    int tag =
        kind == ObjectKind.IRI
            ? StatementTag.IRI
            : kind == ObjectKind.TEXT ? StatementTag.TEXT : StatementTag.TAGGED;
    int place = batch.object(statement);
    out.write(texts, place, StatementTag.objectEnd(texts, place, tag) - place);
    return tag;
  }

  /** Puts its hash in place of the last statement's object, and returns the tag for that. */
  private int hashObject(int statementStart) {
    int start = statementStart + FragmentLayout.BEFORE_OBJECT;
    long hash = Hashes.of(out.array(), start, out.length());
    out.truncate(start);
    out.writeLong(hash);
    return FragmentLayout.UNREAD;
  }

  private void fillInDistances() {
    for (int statement = 0; statement < batch.size(); statement++) {
      int place = distancePlaces[statement];
      if (place > 0) {
        ByteArrays.setInt(out.array(), place, starts[batch.object(statement)] - place);
      }
    }
  }
}
