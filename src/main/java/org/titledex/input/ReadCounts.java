package org.titledex.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.model.Progress;

/** The counts, errors and progress of one run. Thread-safe. */
final class ReadCounts {
  private record Failure(long order, String line) {}

  private final Progress progress;
  private final WorkerPool workers;
  private final AtomicLong files = new AtomicLong();
  private final AtomicLong hidden = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();
  private final List<Failure> failures = new ArrayList<>();
  private final List<PassedOverFile> passedOver = new ArrayList<>();
  private volatile long totalBytes = -1;

  ReadCounts(Progress progress, WorkerPool workers) {
    this.workers = workers;
    this.progress = progress;
  }

  void expect(long totalBytes) {
    this.totalBytes = totalBytes;
  }

  /** Counts bytes read, and is where a cancelled run stops. */
  void advance(long count) {
    if (workers.isStopping()) {
      throw new AbortException(new CancellationException());
    }
    try {
      progress.advanced(Progress.Stage.READING, bytes.addAndGet(count), totalBytes);
    } catch (RuntimeException e) {
      throw new AbortException(e);
    }
  }

  void countFile() {
    files.incrementAndGet();
  }

  void passOverHidden() {
    hidden.incrementAndGet();
  }

  synchronized void passOver(PassedOverFile file) {
    passedOver.add(file);
  }

  synchronized void fail(long order, String line) {
    failures.add(new Failure(order, line));
  }

  synchronized InputReader.Outcome outcome() {
    List<String> errors =
        failures.stream()
            .sorted(Comparator.comparingLong(Failure::order))
            .map(Failure::line)
            .toList();
    passedOver.sort(Comparator.comparing(PassedOverFile::name));
    return new InputReader.Outcome(files.get(), hidden.get(), List.copyOf(passedOver), errors);
  }
}
