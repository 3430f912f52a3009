package org.titledex.input.statements;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;

/**
 * Statements that come together in a document, held in a few arrays so that none costs an object.
 * Each subject and each blank node is a <b>node</b>, with a number from 0.
 *
 * <pre>
 * :w bf:title _:t .              node 0 is :w, node 1 is _:t
 * _:t a bf:Title .               statement 0:  0  bf:title      BLANK   1
 * _:t bf:mainTitle "Emma"@en .   statement 1:  1  rdf:type      CLASS   bf:Title
 *                                statement 2:  1  bf:mainTitle  TAGGED  4 "Emma" 2 "en"
 * </pre>
 *
 * Texts and IRIs lie in {@link #texts} as {@link ByteWriter#writeString} writes them. A statement
 * of no use to the destination is dropped as it is added. For one thread.
 */
public final class StatementBatch {
  /** What a statement's object is. */
  public enum ObjectKind {
    TEXT,
    /** A text and then its language. */
    TAGGED,
    IRI,
    CLASS,
    BLANK
  }

  /** Roughly what a node or a statement takes here, and again at the destination. */
  private static final int ROW_WEIGHT = 32;

  private static final int FEWEST = 32;
  private static final int NO_IRI = -1;

  private final IriTerms terms;
  private final ByteWriter texts = new ByteWriter();
  private int classBytes;
  private boolean droppedAny;

  private int nodes;
  private long[] hashes = new long[FEWEST];
  private int[] iris = new int[FEWEST];

  /** The number of a node plus one, at or after the slot that its hash gives. */
  private int[] slots = new int[2 * FEWEST];

  private int size;
  private int[] subjects = new int[FEWEST];
  private IriTerm[] predicates = new IriTerm[FEWEST];
  private ObjectKind[] kinds = new ObjectKind[FEWEST];
  private int[] objects = new int[FEWEST];
  private @Nullable IriTerm[] classes = new IriTerm[FEWEST];

  public StatementBatch(IriTerms terms) {
    this.terms = terms;
  }

  /** The node with the IRI in this range of UTF-8. */
  public int named(byte[] bytes, int from, int to) {
    int known = nodes;
    int node = blank(Hashes.of(bytes, from, to));
    if (node == known) {
      iris[node] = texts.length();
      texts.writeText(bytes, from, to);
    }
    return node;
  }

  /** The blank node with this hash, which is its own throughout the document. */
  public int blank(long hash) {
    if (nodes == hashes.length) {
      growNodes();
    }
    int slot = slotOf(hash);
    if (slots[slot] == 0) {
      hashes[nodes] = hash;
      iris[nodes] = NO_IRI;
      slots[slot] = ++nodes;
    }
    return slots[slot] - 1;
  }

  /** The node for an IRI, or for a label that starts with {@code _:}. */
  public int node(String resource) {
    byte[] bytes = resource.getBytes(UTF_8);
    return resource.startsWith("_:")
        ? blank(Hashes.of(bytes, 0, bytes.length))
        : named(bytes, 0, bytes.length);
  }

  /** Adds a link between two nodes. */
  public void link(int subject, IriTerm predicate, int object) {
    if (isBlank(object)) {
      add(subject, predicate, ObjectKind.BLANK, object);
    } else if (predicate.givesClass()) {
      link(subject, predicate, terms.of(iriOf(object)));
    } else if (keeps(subject, predicate)) {
      add(subject, predicate, ObjectKind.IRI, iris[object]);
    }
  }

  /** Adds a link to the IRI in this range of UTF-8. */
  public void link(int subject, IriTerm predicate, byte[] bytes, int from, int to) {
    if (predicate.givesClass()) {
      link(subject, predicate, terms.of(bytes, from, to));
    } else if (keeps(subject, predicate)) {
      add(subject, predicate, ObjectKind.IRI, texts.length());
      texts.writeText(bytes, from, to);
    }
  }

  /** Adds a link to an IRI. */
  public void link(int subject, IriTerm predicate, String iri) {
    byte[] bytes = iri.getBytes(UTF_8);
    link(subject, predicate, bytes, 0, bytes.length);
  }

  /** Adds a link to a term. */
  public void link(int subject, IriTerm predicate, IriTerm object) {
    if (predicate.givesClass()) {
      add(subject, predicate, ObjectKind.CLASS, 0);
      classes[size - 1] = object;
      classBytes += object.bytes().length;
    } else if (keeps(subject, predicate)) {
      add(subject, predicate, ObjectKind.IRI, texts.length());
      texts.writeText(object.bytes(), 0, object.bytes().length);
    }
  }

  /** Adds the literal in this range of UTF-8. */
  public void literal(
      int subject, IriTerm predicate, byte[] bytes, int from, int to, @Nullable String language) {
    if (keeps(subject, predicate)) {
      add(
          subject,
          predicate,
          language == null ? ObjectKind.TEXT : ObjectKind.TAGGED,
          texts.length());
      texts.writeText(bytes, from, to);
      if (language != null) {
        texts.writeString(language);
      }
    }
  }

  /** Adds a literal. */
  public void literal(int subject, IriTerm predicate, String text, @Nullable String language) {
    byte[] bytes = text.getBytes(UTF_8);
    literal(subject, predicate, bytes, 0, bytes.length, language);
  }

  /** Notes a statement that was dropped before it came here. */
  public void drop() {
    droppedAny = true;
  }

  /** Whether no statement was added or dropped. */
  public boolean isEmpty() {
    return size == 0 && !droppedAny;
  }

  /** Roughly how many bytes it takes. */
  public int weight() {
    return texts.length() + classBytes + ROW_WEIGHT * (size + nodes);
  }

  /** Forgets all nodes and statements. */
  public void clear() {
    // The last first, since the way to each node's slot leads past those of earlier ones.
    while (nodes > 0) {
      slots[slotOf(hashes[--nodes])] = 0;
    }
    texts.truncate(0);
    size = classBytes = 0;
    droppedAny = false;
  }

  public int nodes() {
    return nodes;
  }

  /** For a node with an IRI, the hash of that. */
  public long hashOf(int node) {
    return hashes[node];
  }

  public boolean isBlank(int node) {
    return iris[node] == NO_IRI;
  }

  /** Where in {@link #texts} the IRI of a node is. */
  public int iriPlaceOf(int node) {
    return iris[node];
  }

  public String iriOf(int node) {
    return new ByteReader(textsFrom(iris[node])).readString();
  }

  /** How many statements it holds. */
  public int size() {
    return size;
  }

  public int subject(int statement) {
    return subjects[statement];
  }

  public IriTerm predicate(int statement) {
    return predicates[statement];
  }

  public ObjectKind kind(int statement) {
    return kinds[statement];
  }

  /** The node, if the object is blank; else where in {@link #texts} it is, unless it is a class. */
  public int object(int statement) {
    return objects[statement];
  }

  public IriTerm classOf(int statement) {
    return requireNonNull(classes[statement]);
  }

  /** Good until something is added. */
  public byte[] texts() {
    return texts.array();
  }

  /** The texts from a place on. */
  public BytesRef textsFrom(int place) {
    return texts.since(place);
  }

  private boolean keeps(int subject, IriTerm predicate) {
    boolean keeps = predicate.isWanted() || isBlank(subject);
    droppedAny |= !keeps;
    return keeps;
  }

  private void add(int subject, IriTerm predicate, ObjectKind kind, int object) {
    if (size == subjects.length) {
      growStatements();
    }
    subjects[size] = subject;
    predicates[size] = predicate;
    kinds[size] = kind;
    objects[size++] = object;
  }

  private int slotOf(long hash) {
    int last = slots.length - 1;
    int slot = (int) hash & last;
    while (slots[slot] != 0 && hashes[slots[slot] - 1] != hash) {
      slot = (slot + 1) & last;
    }
    return slot;
  }

  private void growNodes() {
    hashes = Arrays.copyOf(hashes, 2 * nodes);
    iris = Arrays.copyOf(iris, 2 * nodes);
    slots = new int[4 * nodes];
    for (int node = 0; node < nodes; node++) {
      slots[slotOf(hashes[node])] = node + 1;
    }
  }

  private void growStatements() {
    subjects = Arrays.copyOf(subjects, 2 * size);
    predicates = Arrays.copyOf(predicates, 2 * size);
    kinds = Arrays.copyOf(kinds, 2 * size);
    objects = Arrays.copyOf(objects, 2 * size);
    classes = Arrays.copyOf(classes, 2 * size);
  }
}
