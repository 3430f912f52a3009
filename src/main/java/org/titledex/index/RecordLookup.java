package org.titledex.index;

import java.util.Comparator;
import java.util.Optional;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;

/** Finds a record by its id or a member's. */
public final class RecordLookup {
  private RecordLookup() {}

  /** Matches the records that have this id or a member with it. */
  public static Condition withId(String id) {
    BytesRef term = new BytesRef(id);
    return term.length > Document.MAX_TERM_BYTES
        ? Condition.NOTHING
        : Condition.all(
            Condition.any(
                Condition.has(Document.ID, term), Condition.has(Fields.MEMBER, Keys.hashed(id))),
            Fields.EVERY_RECORD);
  }

  /** The record with this id, or else the first that has such a member. */
  public static Optional<CatalogRecord> find(Snapshot snapshot, String id) {
    return snapshot.find(withId(id), -1, 10, 0).records().stream()
        .map(stored -> RecordCodec.decode(stored.bytes()))
        .min(Comparator.comparing(record -> !record.id().equals(id)));
  }
}
