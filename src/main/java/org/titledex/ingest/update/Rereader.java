package org.titledex.ingest.update;

import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.engine.Transaction;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.Walk;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.History.Visibility;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.model.CatalogRecord;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * Reads a description as it stands after an update, writes its document, and counts the change.
 * Thread-safe.
 *
 * <p>Reading alone would make a record of a series' Hub once its last volume is deleted, since
 * nothing then marks it as a citation. The {@link Visibility} remembers:
 *
 * <pre>
 * a record            is cited, or becomes a member   ONCE_A_RECORD
 * ONCE_A_RECORD       is no longer cited              a record again
 * a mention, PLAIN    is no longer cited              ORPHAN, and no record
 * ORPHAN              is cited again                  a mention, PLAIN
 * any                 is SENT in full                 whatever reading makes of it
 * </pre>
 */
record Rereader(
    Transaction transaction, DocumentBuilder builder, RunCounts counts, Graph before, Graph after) {

  void write(Stored description, @Nullable KeptDocument earlier) {
    if (description.isEmpty() && !after.isCited(description.id(), Outline.UP::equals)) {
      // Nothing is said of it, and no Instance needs it to stand for its Work.
      remove(earlier);
      return;
    }
    Walk walk = after.walkFrom(description);
    History history = History.of(description);
    CatalogRecord record = builder.read(walk, counts.warnings());
    Visibility visibility = visibilityOf(walk, record != null, history, earlier);
    record = visibility == Visibility.ORPHAN ? null : record;
    Document document = builder.document(walk, record, history.withVisibility(visibility));
    transaction.put(document);

    BytesRef old = earlier == null ? null : earlier.record();
    if (record != null) {
      counts.wrote(record, walk);
      if (old == null) {
        counts.added(1);
      } else if (!old.equals(new BytesRef(Objects.requireNonNull(document.record())))) {
        counts.changed();
      }
    } else if (old != null) {
      counts.removed(description.id(), old);
    }
  }

  void remove(@Nullable KeptDocument earlier) {
    if (earlier != null) {
      transaction.remove(earlier.id());
      if (earlier.record() != null) {
        counts.removed(earlier.id(), earlier.record());
      }
    }
  }

  private Visibility visibilityOf(
      Walk walk, boolean readsAsRecord, History history, @Nullable KeptDocument earlier) {
    if (earlier == null) {
      return Visibility.PLAIN;
    }
    Stored old = History.description(earlier);
    Visibility was = History.of(old).visibility();
    if (earlier.record() != null || was == Visibility.ONCE_A_RECORD) {
      return readsAsRecord ? Visibility.PLAIN : Visibility.ONCE_A_RECORD;
    }
    Predicate<Meaning> fromOutside = meaning -> !meaning.equals(Outline.UP);
    boolean orphan =
        readsAsRecord
            && history.visibility() != Visibility.SENT
            && builder.isStub(walk)
            && !after.isCited(old.id(), fromOutside)
            && (was == Visibility.ORPHAN
                || before.isCited(old.id(), fromOutside)
                || builder.isMention(before.walkFrom(old)));
    return orphan ? Visibility.ORPHAN : Visibility.PLAIN;
  }
}
