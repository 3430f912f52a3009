package org.titledex.ingest.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.store.StagingStore;
import org.titledex.model.TitledexException;

/** Shares the descriptions of a stage among the machine's cores. */
public final class Workers {
  public static final int THREADS = Math.min(16, Runtime.getRuntime().availableProcessors());

  private static final int WORTH_A_THREAD = 500;

  private Workers() {}

  /** Returns when every thread has stopped, throwing the first fault of any. */
  public static void drain(StagingStore stage, Consumer<List<ResourceLookup.Stored>> job) {
    List<Throwable> faults = new java.util.concurrent.CopyOnWriteArrayList<>();
    Runnable work =
        () -> {
          try {
            for (var batch = stage.take();
                batch != null && faults.isEmpty();
                batch = stage.take()) {
              job.accept(batch);
            }
          } catch (RuntimeException | Error e) {
            faults.add(e);
          }
        };
    List<Thread> others = new ArrayList<>();
    while (others.size() < Math.min(THREADS - 1, stage.size() / WORTH_A_THREAD)) {
      Thread thread = new Thread(work, "titledex-index-" + others.size());
      others.add(thread);
      thread.start();
    }
    work.run();
    others.forEach(thread -> awaitEnd(thread, faults));
    if (!faults.isEmpty()) {
      if (faults.get(0) instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) faults.get(0);
    }
  }

  /** Waits even if interrupted, since the thread reads files that are about to be closed. */
  private static void awaitEnd(Thread thread, List<Throwable> faults) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        faults.add(new TitledexException("the run was interrupted; the index is as it was", e));
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
