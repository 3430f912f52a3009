package org.titledex.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOSupplier;
import org.titledex.model.UnavailableException;

/** The moment after which a snapshot gives up. */
public final class Deadline {
  /** Never passes. */
  public static final Deadline NONE = new Deadline(Duration.ofDays(36_500));

  private volatile long start = System.nanoTime();
  private final long nanos;

  /** Passes when this much time has gone by. */
  public Deadline(Duration timeLimit) {
    nanos = TimeUnit.NANOSECONDS.convert(timeLimit);
  }

  /** The time that is left; negative once it has passed. */
  public Duration left() {
    return Duration.ofNanos(nanos - (System.nanoTime() - start));
  }

  /**
   * Stops the clock for work that is done once for all queries. At ten million records it takes
   * seconds, and the reader who happens to come first should wait and not be refused.
   */
  public <T> T notCounting(IOSupplier<T> shared) throws IOException {
    long spent = System.nanoTime() - start;
    try {
      return shared.get();
    } finally {
      start = System.nanoTime() - spent;
    }
  }

  /** Throws {@link UnavailableException} if it has passed. */
  public void check() {
    if (System.nanoTime() - start >= nanos) {
      throw new UnavailableException(
          "the query took more than its " + nanos / 1_000_000 + " ms; narrow it or try again");
    }
  }

  /** The same for a tight loop: looks at the clock only once in so many steps. */
  public void check(long step) {
    if ((step & 1023) == 1023) {
      check();
    }
  }
}
