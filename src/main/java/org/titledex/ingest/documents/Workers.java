package org.titledex.ingest.documents;

import java.util.List;
import java.util.function.Consumer;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.StagingStore;
import org.titledex.input.parsing.WorkerPool;

/** Shares the descriptions of a stage among the machine's cores. */
public final class Workers {
  /** How many threads a run uses. */
  public static final int THREADS = Math.min(16, Runtime.getRuntime().availableProcessors());

  private static final int WORTH_A_THREAD = 500;

  private Workers() {}

  /** Returns when every thread has stopped, throwing the first fault of any. */
  public static void drain(StagingStore stage, Consumer<List<Stored>> job) {
    try (WorkerPool pool = new WorkerPool(THREADS)) {
      pool.drain(
          1 + stage.size() / WORTH_A_THREAD,
          () -> {
            List<Stored> batch = stage.take();
            return batch == null ? null : () -> job.accept(batch);
          });
    }
  }
}
