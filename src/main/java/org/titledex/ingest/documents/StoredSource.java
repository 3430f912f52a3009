package org.titledex.ingest.documents;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Snapshot;
import org.titledex.graph.ResourceLookup;

/** A document's source: one byte of flags, then the description. */
public final class StoredSource {
  /**
   * The description was here only because others cited it, and none does now. It is kept in case
   * one does again.
   */
  public static final int ORPHAN = 1;

  /**
   * The description has been a record, and is none now only because another cites it or holds it as
   * a member.
   */
  public static final int ONCE_A_RECORD = 2;

  private StoredSource() {}

  public static byte[] of(BytesRef description, int flags) {
    byte[] source = new byte[description.length + 1];
    source[0] = (byte) flags;
    System.arraycopy(description.bytes, description.offset, source, 1, description.length);
    return source;
  }

  public static ResourceLookup.Stored description(Snapshot.KeptDocument source) {
    BytesRef bytes = source.source();
    return new ResourceLookup.Stored(
        source.id(), new BytesRef(bytes.bytes, bytes.offset + 1, bytes.length - 1), List.of());
  }

  public static int flags(Snapshot.KeptDocument source) {
    return source.source().bytes[source.source().offset];
  }
}
