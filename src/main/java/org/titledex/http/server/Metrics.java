package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;

/**
 * Counts and times requests. Micrometer takes as long to load as the rest of the server, so the
 * first requests are noted in a list until there is a scrape or the list grows long.
 */
public final class Metrics implements AutoCloseable {
  private static final int LOAD_AFTER_REQUESTS = 500;

  /** Every value comes from a fixed set, so that clients cannot make new series. */
  record Labels(String route, String method, int status) {}

  private record TimedRequest(Labels labels, long nanos) {}

  private final Supplier<Titledex> index;
  private final Lanes lanes;
  private final List<TimedRequest> early = new ArrayList<>();
  private volatile @Nullable Meters meters;

  public Metrics(Supplier<Titledex> index, Lanes lanes) {
    this.index = index;
    this.lanes = lanes;
  }

  void record(Labels labels, long nanos) {
    Meters loaded = meters;
    if (loaded != null) {
      loaded.record(labels, nanos);
      return;
    }
    synchronized (early) {
      if (meters != null) {
        meters.record(labels, nanos);
        return;
      }
      early.add(new TimedRequest(labels, nanos));
      if (early.size() == LOAD_AFTER_REQUESTS) {
        new Thread(this::load, "titledex-metrics").start();
      }
    }
  }

  public Reply scrape() {
    return new Reply(
        200, "text/plain; version=0.0.4; charset=utf-8", load().scrape().getBytes(UTF_8));
  }

  private synchronized Meters load() {
    Meters loaded = meters;
    if (loaded != null) {
      return loaded;
    }
    Meters fresh = new Meters(index, lanes);
    List<TimedRequest> noted;
    synchronized (early) {
      noted = List.copyOf(early);
      early.clear();
      meters = fresh;
    }
    noted.forEach(sample -> fresh.record(sample.labels(), sample.nanos()));
    return fresh;
  }

  @Override
  public synchronized void close() {
    if (meters != null) {
      meters.close();
    }
  }
}
