package org.titledex.ingest.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Manifest;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;
import org.titledex.rules.Rules;

/**
 * Stands before an engine, so that nothing else meets an index of an earlier format. Such an index
 * is rebuilt in one commit, so a kill leaves it whole in one format or the other. One that cannot
 * be written is rebuilt into a temporary folder, which answers for it until it changes.
 * Thread-safe.
 */
public final class Migration implements AutoCloseable {
  /** The other writer is most likely migrating too, and there is no answer until it has. */
  private static final Duration AS_LONG_AS_IT_TAKES = Duration.ofDays(1);

  /** An up-to-date copy of the commit that has this manifest. */
  private record TemporaryCopy(Map<String, String> original, Path folder, Engine engine) {}

  private final Engine engine;
  private final @Nullable Rules configured;
  private final Progress progress;
  private @Nullable TemporaryCopy copy;
  private boolean unwritable;

  /** Touches nothing until it is used. */
  public Migration(Engine engine, @Nullable Rules configured, Progress progress) {
    this.engine = engine;
    this.configured = configured;
    this.progress = progress;
  }

  /** As {@link Engine#snapshot}, in this release's format. */
  public Snapshot snapshot(Duration timeLimit) {
    return current(timeLimit, true);
  }

  /** The same, but leaves an index of an earlier format as it is. */
  public Snapshot preview(Duration timeLimit) {
    return current(timeLimit, false);
  }

  /** As {@link Engine#begin} for an update, in this release's format. */
  public Transaction beginUpdate(Duration patience) {
    Transaction update = engine.begin(false, patience);
    if (!Manifest.isEarlier(update.before().manifest())) {
      return update;
    }
    update.close();
    migrate(engine.begin(true, patience));
    return engine.begin(false, patience);
  }

  private Snapshot current(Duration timeLimit, boolean mayWrite) {
    Snapshot snapshot = engine.snapshot(timeLimit);
    if (!Manifest.isEarlier(snapshot.manifest())) {
      return snapshot;
    }
    snapshot.close();
    synchronized (this) {
      if (mayWrite && !unwritable && migrateIfWritable()) {
        return engine.snapshot(timeLimit);
      }
      return upToDateCopy().snapshot(timeLimit);
    }
  }

  private boolean migrateIfWritable() {
    try (Snapshot latest = engine.snapshot(AS_LONG_AS_IT_TAKES)) {
      if (!Manifest.isEarlier(latest.manifest())) {
        return true;
      }
    }
    progress.advanced(Progress.Stage.MIGRATING, 0, -1);
    Transaction transaction;
    try {
      transaction = engine.begin(true, AS_LONG_AS_IT_TAKES);
    } catch (UnavailableException e) {
      throw e;
    } catch (TitledexException e) {
      unwritable = true;
      return false;
    }
    migrate(transaction);
    return true;
  }

  private void migrate(Transaction transaction) {
    try (transaction) {
      if (Manifest.isEarlier(transaction.before().manifest())) {
        transaction.commit(rebuild(transaction.before(), transaction, engine.scratchFolder()));
      }
    } finally {
      progress.advanced(Progress.Stage.MIGRATING, 0, 0);
    }
  }

  // An engine gives the same map until its next commit, which may say the same.
  @SuppressWarnings("ReferenceEquality")
  private Engine upToDateCopy() {
    try (Snapshot original = engine.snapshot(AS_LONG_AS_IT_TAKES)) {
      if (copy != null && copy.original() == original.manifest()) {
        return copy.engine();
      }
      close();
      Path folder = Files.createTempDirectory("titledex-migrated-");
      Engine temporary = new LuceneEngine(folder);
      copy = new TemporaryCopy(Map.of(), folder, temporary);
      try (Transaction transaction = temporary.begin(true, Duration.ZERO)) {
        Map<String, String> manifest = rebuild(original, transaction, temporary.scratchFolder());
        manifest.put(Notices.TEMPORARY, "");
        transaction.commit(manifest);
      } finally {
        progress.advanced(Progress.Stage.MIGRATING, 0, 0);
      }
      copy = new TemporaryCopy(original.manifest(), folder, temporary);
      return temporary;
    } catch (IOException e) {
      throw new TitledexException(
          "the index must be migrated, and neither it nor the temporary folder can be written: "
              + e.getMessage(),
          e);
    }
  }

  private Map<String, String> rebuild(Snapshot from, Transaction into, Path scratch) {
    progress.advanced(Progress.Stage.MIGRATING, 0, -1);
    Progress shown =
        (stage, done, total) -> progress.advanced(Progress.Stage.MIGRATING, done, total);
    // A folder given for its pages or weights must not cost the index its own rules.
    List<String> own = Manifest.read(from.manifest()).overridden();
    Rules given = configured;
    boolean replacesOwn =
        given != null && !own.isEmpty() && own.stream().allMatch(given::overrides);
    return new Rebuild(from, into, scratch, shown)
        .write(replacesOwn ? given : null, List.of(), new RunCounts());
  }

  /** Removes the temporary copy, if there is one. */
  @Override
  public synchronized void close() {
    TemporaryCopy old = copy;
    copy = null;
    if (old != null) {
      IOUtils.closeWhileHandlingException(old.engine()::close, () -> IOUtils.rm(old.folder()));
    }
  }
}
