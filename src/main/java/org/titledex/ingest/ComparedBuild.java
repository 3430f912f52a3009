package org.titledex.ingest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.StagingStore;
import org.titledex.index.Manifest;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.RunCounts;

/** Passes on the documents of a fresh build, and compares its records with the old index's. */
final class ComparedBuild implements Transaction {
  private final Transaction transaction;
  private final StagingStore records;

  /** Closing it leaves the transaction open. */
  ComparedBuild(Transaction transaction, Path scratch) {
    this.transaction = transaction;
    records = new StagingStore(scratch);
  }

  @Override
  public void put(Document document) {
    transaction.put(document);
    byte[] record = document.record();
    if (record != null) {
      records.add(document.id(), 0, new BytesRef(), digest(new BytesRef(record)), List.of());
    }
  }

  /**
   * Counts the records added, changed and removed.
   *
   * @return how many the old index has
   */
  long compare(RunCounts counts) {
    records.seal();
    boolean readable = !Manifest.isEarlier(before().manifest());
    LongAdder kept = new LongAdder();
    before()
        .forEachSource(
            null,
            old -> {
              BytesRef record = old.record();
              Stored fresh = record == null ? null : records.get(old.id());
              if (record != null && fresh == null) {
                counts.removed(old.id(), readable ? record : null);
              } else if (record != null && fresh != null) {
                kept.increment();
                if (!fresh.bytes().equals(digest(record))) {
                  counts.changed();
                }
              }
            });
    counts.added(records.size() - kept.sum());
    return kept.sum() + counts.removed();
  }

  private static BytesRef digest(BytesRef record) {
    return History.term(Hashes.of(record));
  }

  @Override
  public Snapshot before() {
    return transaction.before();
  }

  @Override
  public void remove(String id) {
    transaction.remove(id);
  }

  @Override
  public void commit(Map<String, String> manifest) {
    transaction.commit(manifest);
  }

  @Override
  public void close() {
    records.close();
  }
}
