package org.titledex.http.server;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads for one kind of request, with a bounded number of places for those that run or wait. */
public final class Lane {
  private final String name;
  private final int size;
  private final Semaphore places;
  private final ThreadPoolExecutor threads;

  Lane(String name, int threadCount, int waiting) {
    this.name = name;
    size = (int) Math.min(Integer.MAX_VALUE, (long) threadCount + waiting);
    places = new Semaphore(size);
    threads =
        new ThreadPoolExecutor(
            threadCount,
            threadCount,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            this::newThread);
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "titledex-" + name);
    thread.setDaemon(true);
    return thread;
  }

  String name() {
    return name;
  }

  /** Takes a place, which the caller gives back with {@link #leave}, and gives the threads. */
  Executor enter() {
    if (threads.isShutdown()) {
      throw new Problem(503, "the server is stopping");
    }
    if (!places.tryAcquire()) {
      throw new Problem(503, "too many requests are waiting; try again shortly");
    }
    return threads;
  }

  void leave() {
    places.release();
  }

  int occupied() {
    return size - places.availablePermits();
  }

  /** Running work is never interrupted: that would close the index's files under it. */
  void stop() {
    threads.shutdown();
  }

  void awaitStop(long deadlineNanos) throws InterruptedException {
    threads.awaitTermination(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
  }
}
