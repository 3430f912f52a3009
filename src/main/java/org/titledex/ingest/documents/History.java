package org.titledex.ingest.documents;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;

/**
 * What an index remembers of how a description came to it. A document's source is this, and then
 * the description:
 *
 * <pre>
 * source  = 0x80 + visibility, first (4 bytes), last (4), present, key?, file?, senders, description
 * present = 1 if there is a key (8 bytes), plus 2 if there is a file (8 bytes)
 * senders = count, then 8 bytes each
 * </pre>
 *
 * Format 1 has the visibility alone, without the 0x80.
 *
 * @param first marks the delivery that first brought it, with an odd number; 0 if format 1 stored
 *     it, and {@link #SEVERAL_FILES} if no one delivery had the best claim
 * @param last marks the last that brought it in full
 * @param key the hash of the MARC or OAI-PMH key that it came under, or 0
 * @param file the hash of the file that gave it a relative IRI, or 0
 * @param senders the hashes of the sources that hold it; none if no run has named one
 */
public record History(
    Visibility visibility, int first, int last, long key, long file, List<Long> senders) {
  /** Holds the {@link #key}; 0 for a blank resource that is as format 1 stored it. */
  public static final Field KEY = new Field("delivered_as", Field.FieldKind.KEYS);

  /** Holds the {@link #senders}, or 0. */
  public static final Field SENDER = new Field("sender", Field.FieldKind.KEYS);

  static final int SEVERAL_FILES = 2;

  private static final int HAS_HISTORY = 0x80;

  /** The history of a description of which nothing is remembered. */
  public static final History UNKNOWN = new History(Visibility.PLAIN, 0, 0, 0, 0, List.of());

  /** Why a description is or is not a record, where reading it would not tell. Stored by place. */
  public enum Visibility {
    /** It is whatever reading makes of it. */
    PLAIN,
    /** It was here only because others cited it, and none does now. It waits, unseen. */
    ORPHAN,
    /** It has been a record, and is one again when nothing cites it or holds it as a member. */
    ONCE_A_RECORD,
    /** The run under way has sent it in full. Never stored. */
    SENT
  }

  private static final List<Visibility> VISIBILITIES = List.of(Visibility.values());

  /** The history that is noted on a description from an index. */
  public static History of(Stored description) {
    return description.note().length == 0 ? UNKNOWN : read(new ByteReader(description.note()));
  }

  /** The description that a document keeps, with its history as the note. */
  public static Stored description(KeptDocument document) {
    BytesRef source = document.source();
    ByteReader in = new ByteReader(source);
    read(in);
    BytesRef description = in.readRest();
    BytesRef note = new BytesRef(source.bytes, source.offset, source.length - description.length);
    return new Stored(document.id(), description, List.of(), note);
  }

  /** A hash as a term of {@link #KEY} or {@link #SENDER}. */
  public static BytesRef term(long hash) {
    return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(hash).array());
  }

  /** Whether nothing has brought it in full since format 1 stored it. */
  public boolean isOfFormat1() {
    return first == 0 && last == 0;
  }

  /**
   * Whether several files described it alike when it first came, as those of a set's volumes do.
   */
  public boolean isOfSeveralFiles() {
    return first == SEVERAL_FILES;
  }

  /** Whether the two arrived in one delivery, at first or at last. */
  public boolean cameWith(History other) {
    return (first % 2 != 0 && first == other.first) || (last != 0 && last == other.last);
  }

  public History withVisibility(Visibility other) {
    return new History(other, first, last, key, file, senders);
  }

  public History withSenders(List<Long> others) {
    return new History(visibility, first, last, key, file, others);
  }

  /** A description with this as its note. */
  public Stored on(String id, BytesRef description, List<Long> documents) {
    return new Stored(id, description, documents, write().since(0));
  }

  byte[] source(BytesRef description) {
    ByteWriter source = write();
    source.write(description);
    return source.toArray();
  }

  void addTerms(Document document) {
    if (key != 0 || (isOfFormat1() && ResourceStatements.isBlank(document.id()))) {
      document.add(KEY, term(key));
    }
    for (int i = 0; i < Math.max(1, senders.size()); i++) {
      document.add(SENDER, term(senders.isEmpty() ? 0 : senders.get(i)));
    }
  }

  private ByteWriter write() {
    ByteWriter out = new ByteWriter();
    out.writeByte(HAS_HISTORY + VISIBILITIES.indexOf(visibility));
    out.writeInt(first);
    out.writeInt(last);
    out.writeByte((key == 0 ? 0 : 1) + (file == 0 ? 0 : 2));
    if (key != 0) {
      out.writeLong(key);
    }
    if (file != 0) {
      out.writeLong(file);
    }
    out.writeCount(senders.size());
    senders.forEach(out::writeLong);
    return out;
  }

  private static History read(ByteReader in) {
    int opening = in.readByte();
    Visibility visibility = VISIBILITIES.get(opening & ~HAS_HISTORY);
    if (opening < HAS_HISTORY) {
      return UNKNOWN.withVisibility(visibility);
    }
    int first = in.readInt();
    int last = in.readInt();
    int present = in.readByte();
    long key = (present & 1) == 0 ? 0 : in.readLong();
    long file = (present & 2) == 0 ? 0 : in.readLong();
    List<Long> senders = new ArrayList<>(1);
    for (int left = in.readCount(); left > 0; left--) {
      senders.add(in.readLong());
    }
    return new History(visibility, first, last, key, file, senders);
  }
}
