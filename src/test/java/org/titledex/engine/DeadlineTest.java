package org.titledex.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void workForAllQueriesIsNotCountedAgainstOne() throws IOException {
    long before = System.nanoTime();
    Deadline deadline = new Deadline(Duration.ofHours(1));
    long shared =
        deadline.notCounting(
            () -> {
              long start = System.nanoTime();
              LockSupport.parkNanos(20_000_000);
              return System.nanoTime() - start;
            });
    Duration counted = Duration.ofHours(1).minus(deadline.left());
    assertThat(counted.toNanos()).isBetween(0L, System.nanoTime() - before - shared);
  }
}
