package org.titledex.http.server;

import java.time.Duration;
import java.util.List;

/** Each kind of request has its own threads, so that a flood of one kind delays no other. */
public record Lanes(Lane readers, Lane batches, Lane writers, Lane monitors) {
  private static final Duration GRACE = Duration.ofSeconds(30);

  public static Lanes of(ServerOptions options) {
    return new Lanes(
        new Lane("readers", options.threads, options.waiting),
        new Lane("batches", Math.max(1, options.threads / 4), 64),
        new Lane("writers", 16, 0),
        new Lane("monitors", 2, 64));
  }

  List<Lane> all() {
    return List.of(readers, batches, writers, monitors);
  }

  /** Takes no more requests, and waits a while for those in hand. */
  public void drain() {
    all().forEach(Lane::stop);
    long deadline = System.nanoTime() + GRACE.toNanos();
    try {
      for (Lane lane : all()) {
        lane.awaitStop(deadline);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
