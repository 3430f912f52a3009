package org.titledex.input.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.model.TitledexException;

/**
 * The threads of one run. The first failure on any of them stops the rest, and {@link #drain}
 * throws it once all have stopped. A thread is started only when there is work for it.
 */
public final class WorkerPool implements AutoCloseable {
  private final int threads;
  private final ExecutorService executor;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** How many threads are taking jobs in {@link #drain}. */
  private final AtomicInteger draining = new AtomicInteger();

  /** A pool for so many cores. With one, everything is done on the caller's thread. */
  public WorkerPool(int threads) {
    this.threads = threads;
    executor = Executors.newFixedThreadPool(threads, job -> new Thread(job, "titledex-worker"));
  }

  /** Runs jobs until {@code jobs} gives null, on this thread and up to {@code most - 1} more. */
  public void drain(long most, Supplier<@Nullable Runnable> jobs) {
    Runnable loop =
        () -> {
          draining.incrementAndGet();
          try {
            for (Runnable job = jobs.get(); job != null && !isStopping(); job = jobs.get()) {
              job.run();
            }
          } finally {
            draining.decrementAndGet();
          }
        };
    Backlog others = new Backlog();
    for (int i = 1; i < Math.min(most, threads); i++) {
      others.handOut(loop, () -> {});
    }
    guarded(loop).run();
    others.await();
    if (Thread.currentThread().isInterrupted()) {
      interrupt();
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** Whether a job has failed, so that a long one should give up. */
  public boolean isStopping() {
    return failure.get() != null;
  }

  /** A way for a job to share pieces of its work with idle threads. */
  public Backlog backlog() {
    return new Backlog();
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }

  private Runnable guarded(Runnable job) {
    return () -> {
      try {
        if (!isStopping()) {
          job.run();
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e instanceof AbortException carrier ? carrier.failure() : e);
      }
    };
  }

  private void interrupt() {
    failure.compareAndSet(
        null, new TitledexException("the run was interrupted; the index is as it was"));
  }

  private record HandedOut(FutureTask<?> task, Runnable then) {}

  /**
   * The pieces that one thread has handed out. It does them itself if they pile up, or while every
   * other thread has a job of its own.
   */
  public final class Backlog {
    private final Deque<HandedOut> pending = new ArrayDeque<>();

    public void add(Runnable piece) {
      add(piece, () -> {});
    }

    /**
     * Has a piece done on any thread, and {@code then} on this one, in the order of adding, unless
     * the run is stopping.
     */
    public void add(Runnable piece, Runnable then) {
      if (threads > 1 && draining.get() < threads) {
        handOut(piece, then);
        while (pending.size() > 2 * threads
            || (!pending.isEmpty() && pending.getFirst().task().isDone())) {
          finishOldest();
        }
      } else {
        await();
        guarded(piece).run();
        guarded(then).run();
      }
    }

    private void handOut(Runnable piece, Runnable then) {
      FutureTask<?> task = new FutureTask<>(guarded(piece), null);
      pending.add(new HandedOut(task, then));
      executor.execute(task);
    }

    /** Returns when every piece has ended. */
    public void await() {
      while (!pending.isEmpty()) {
        finishOldest();
      }
    }

    /** Waits even if interrupted, since the piece uses files that are about to be closed. */
    private void finishOldest() {
      FutureTask<?> oldest = pending.getFirst().task();
      // Running a task that another thread has begun does nothing.
      pending.stream().takeWhile(next -> !oldest.isDone()).forEach(next -> next.task().run());
      boolean interrupted = false;
      while (!oldest.isDone()) {
        try {
          oldest.get();
        } catch (InterruptedException e) {
          interrupted = true;
          interrupt();
        } catch (ExecutionException e) {
          failure.compareAndSet(null, e.getCause());
        }
      }
      guarded(pending.removeFirst().then()).run();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
