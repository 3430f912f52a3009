package org.titledex.graph.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;

/**
 * What arrived in one piece: a document, or one record of a MARC file or an OAI-PMH reply. It is
 * the note on each description that a {@link StatementIntake} stages.
 *
 * @param order that of its document
 * @param record its number in the document, from 1; 0 outside any record
 * @param key the hash of the record's key; 0 outside any record
 * @param file the hash of the document's name
 */
public record Delivery(long order, int record, long key, long file) {
  /** The delivery with the best claim to have described a staged resource; null if none has. */
  public static @Nullable Delivery of(BytesRef note) {
    if (note.length == 0) {
      return null;
    }
    ByteReader in = new ByteReader(note);
    in.readByte();
    return new Delivery(in.readLong(), in.readCount(), in.readLong(), in.readLong());
  }

  /** The same for a file however it is named from the current folder. */
  public static long hashOfFile(String name) {
    try {
      return Hashes.of(Path.of(name).toAbsolutePath().normalize().toString());
    } catch (InvalidPathException notAPath) {
      return Hashes.of(name);
    }
  }

  /** Writes the note for a description that has this {@linkplain StagingStore#add rank}. */
  void writeNote(int rank, ByteWriter out) {
    out.writeByte(rank);
    out.writeLong(order);
    out.writeCount(record);
    out.writeLong(key);
    out.writeLong(file);
  }
}
