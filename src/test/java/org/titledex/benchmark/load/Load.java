package org.titledex.benchmark.load;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/** Requests on four connections to a loopback port, as fast as they are answered. */
public final class Load {
  private static final int CONNECTIONS = 4;
  private static final int ROUNDS = 3;
  private static final int CHECKED = 200;

  private final int port;
  private final List<Question> questions;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicLong failed = new AtomicLong();
  private final List<Double> rates = new ArrayList<>();
  private final List<Double> p99s = new ArrayList<>();
  private final List<Double> cpus = new ArrayList<>();
  private final List<ProcessHandle> watched;

  /** The processes are those whose processor time is to be counted. */
  public Load(int port, List<Question> questions, ProcessHandle... watched) {
    this.watched = List.of(watched);
    this.port = port;
    this.questions = new ArrayList<>(questions);
    Collections.shuffle(this.questions, new Random(1));
  }

  /**
   * Runs the loads in turns, so that a slow minute of the machine's falls on them all. Each figure
   * is the median of three rounds, after one to warm up.
   */
  public static Map<String, LoadResult> inTurns(Map<String, Load> loads, Duration round)
      throws IOException, InterruptedException, ExecutionException {
    Map<String, Double> found = new LinkedHashMap<>();
    for (Map.Entry<String, Load> load : loads.entrySet()) {
      found.put(load.getKey(), load.getValue().found());
    }
    for (int i = 0; i <= ROUNDS; i++) {
      for (Load load : loads.values()) {
        load.run(round);
      }
    }
    Map<String, LoadResult> results = new LinkedHashMap<>();
    loads.forEach((name, load) -> results.put(name, load.result(found.getOrDefault(name, 0.0))));
    return results;
  }

  private LoadResult result(double found) {
    return new LoadResult(median(rates), median(p99s), failed.get(), found, median(cpus));
  }

  private double found() throws IOException {
    List<Question> sample = questions.subList(0, Math.min(CHECKED, questions.size()));
    ObjectMapper json = new ObjectMapper();
    double found = 0;
    for (Question question : sample) {
      if (question.isAnsweredBy(json.readTree(LoadConnection.fetch(port, question.path())))) {
        found++;
      }
    }
    return found / sample.size();
  }

  private void run(Duration time) throws InterruptedException, ExecutionException {
    long cpuBefore = cpuMillis();
    long start = System.nanoTime();
    ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
    try {
      Callable<long[]> client = () -> latencies(start + time.toNanos());
      LongStream all = LongStream.empty();
      for (Future<long[]> finished : clients.invokeAll(Collections.nCopies(CONNECTIONS, client))) {
        all = LongStream.concat(all, LongStream.of(finished.get()));
      }
      long[] latencies = all.toArray();
      rates.add(latencies.length * 1e9 / (System.nanoTime() - start));
      p99s.add(p99(latencies) / 1e6);
      cpus.add((double) (cpuMillis() - cpuBefore) / Math.max(1, latencies.length));
    } finally {
      clients.shutdownNow();
    }
  }

  private long cpuMillis() {
    return watched.stream()
        .mapToLong(process -> process.info().totalCpuDuration().orElseThrow().toMillis())
        .sum();
  }

  private long[] latencies(long end) {
    LongStream.Builder latencies = LongStream.builder();
    OutputStream nowhere = OutputStream.nullOutputStream();
    while (System.nanoTime() - end < 0) {
      try (LoadConnection connection = new LoadConnection(port)) {
        for (long start = System.nanoTime(); start - end < 0; start = System.nanoTime()) {
          connection.get(questions.get(next.getAndIncrement() % questions.size()).path(), nowhere);
          latencies.add(System.nanoTime() - start);
        }
      } catch (IOException e) {
        if (failed.getAndIncrement() == 0) {
          System.err.println("A request failed: " + e.getMessage());
        }
      }
    }
    return latencies.build().toArray();
  }

  /**
   * A slow answer also counts for the requests that it held back, as in wrk. Where 1 ms is usual,
   * an answer of 4 ms stands for waits of 4, 3 and 2 ms.
   */
  static long p99(long[] latencies) {
    if (latencies.length == 0) {
      return 0;
    }
    long usual = Math.max(1, Arrays.stream(latencies).sum() / latencies.length);
    long[] waits =
        Arrays.stream(latencies)
            .flatMap(
                one ->
                    LongStream.iterate(
                        one, wait -> wait == one || wait > usual, wait -> wait - usual))
            .sorted()
            .toArray();
    return waits[(int) (waits.length * 0.99)];
  }

  private static double median(List<Double> rounds) {
    return rounds.stream().skip(1).sorted().toList().get(ROUNDS / 2);
  }
}
