package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.titledex.Titledex;

/** The meters that Prometheus reads. */
public final class Metrics implements AutoCloseable {
  private static final Duration[] BUCKETS =
      IntStream.of(1, 5, 25, 100, 500, 2500).mapToObj(Duration::ofMillis).toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Meter.MeterProvider<Timer> requests =
      Timer.builder("http.server.requests")
          .description("Time from a request's head to the end of its reply")
          .serviceLevelObjectives(BUCKETS)
          .withRegistry(registry);

  public Metrics(Supplier<Titledex> index, Lanes lanes) {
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

  /** Each label must come from a fixed set, so that clients cannot make new series. */
  void record(String route, String method, int status, long nanos) {
    requests
        .withTags("route", route, "method", method, "status", Integer.toString(status))
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  public Reply scrape() {
    return new Reply(
        200, "text/plain; version=0.0.4; charset=utf-8", registry.scrape().getBytes(UTF_8));
  }

  @Override
  public void close() {
    registry.close();
  }
}
