package org.titledex.ingest;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;

/** A transaction that writes nothing, and so needs no lock and no right to write. */
final class DryRun implements Transaction {
  /** For the temporary files of a run that has no index folder to write in. */
  static final Path SCRATCH = Path.of(System.getProperty("java.io.tmpdir"));

  private final @Nullable Snapshot before;

  /** Takes over the snapshot; with none, {@link #before} must not be asked for. */
  DryRun(@Nullable Snapshot before) {
    this.before = before;
  }

  @Override
  public Snapshot before() {
    return Objects.requireNonNull(before);
  }

  @Override
  public void put(Document document) {}

  @Override
  public void remove(String id) {}

  @Override
  public void commit(Map<String, String> manifest) {}

  @Override
  public void close() {
    if (before != null) {
      before.close();
    }
  }
}
