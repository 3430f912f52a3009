package org.titledex.http.server;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.titledex.Titledex;

/** The meters that Prometheus reads. */
final class Meters implements AutoCloseable {
  private static final Duration[] BUCKETS =
      IntStream.of(1, 5, 25, 100, 500, 2500).mapToObj(Duration::ofMillis).toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<Metrics.Labels, Timer> timers = new ConcurrentHashMap<>();

  Meters(Supplier<Titledex> index, Lanes lanes) {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new FileDescriptorMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    Gauge.builder("titledex.records", () -> index.get().status().records())
        .description("Records in the index")
        .register(registry);
    Gauge.builder("titledex.titles", () -> index.get().status().titles())
        .description("Titles in the index")
        .register(registry);
    for (Lane lane : lanes.all()) {
      Gauge.builder("titledex.requests.active", lane::occupied)
          .description("Requests that are running or waiting")
          .tag("lane", lane.name())
          .register(registry);
    }
  }

  void record(Metrics.Labels labels, long nanos) {
    timers.computeIfAbsent(labels, this::timer).record(nanos, TimeUnit.NANOSECONDS);
  }

  String scrape() {
    return registry.scrape();
  }

  private Timer timer(Metrics.Labels labels) {
    return Timer.builder("http.server.requests")
        .description("Time from a request's head to the end of its reply")
        .tag("route", labels.route())
        .tag("method", labels.method())
        .tag("status", Integer.toString(labels.status()))
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }

  @Override
  public void close() {
    registry.close();
  }
}
