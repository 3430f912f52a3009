package org.titledex.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.Warnings;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;

/**
 * Reads files, folders, archives and streams of RDF into a {@link Destination}, without the
 * network. Cheap to make, and thread-safe.
 */
public final class InputReader {
  /**
   * What a run read.
   *
   * @param files the documents read to their end; each entry of an archive is one
   * @param passedOver the files in folders and archives that are not RDF
   * @param errors one line for each document that could not be read, in the order of the inputs
   */
  public record Outcome(long files, long passedOver, List<String> errors) {}

  private final DocumentParser parser;
  private final Warnings warnings;

  /**
   * A reader that has local copies of these JSON-LD contexts, by URL, besides those in the rules.
   */
  public InputReader(Rules rules, Map<String, Path> contexts, Warnings warnings) {
    this.parser = new DocumentParser(rules, contexts);
    this.warnings = warnings;
  }

  /**
   * Reads every input, on the calling thread and up to {@code threads - 1} more. An unreadable
   * document is discarded and the rest go on. An exception from the destination or the progress
   * ends the run, and is thrown here once all threads have stopped.
   *
   * @throws BadRequestException if a stream unpacks to more than its limit
   */
  public Outcome read(List<Input> inputs, Destination destination, int threads, Progress progress) {
    ReadCounts tally = new ReadCounts(progress);
    List<InputFile> sources = InputFiles.of(inputs, tally);
    if (sources.stream().allMatch(source -> source.size() >= 0)) {
      tally.expect(sources.stream().mapToLong(InputFile::size).sum());
    }
    // Largest first, so that the threads finish together; a stream's -1 counts as the largest.
    Queue<InputFileReader> waiting = new ConcurrentLinkedQueue<>();
    IntStream.range(0, sources.size())
        .boxed()
        .sorted((a, b) -> Long.compareUnsigned(sources.get(b).size(), sources.get(a).size()))
        .forEach(
            place ->
                waiting.add(
                    new InputFileReader(
                        sources.get(place), place, parser, destination, warnings, tally)));
    readAll(waiting, Math.min(threads, sources.size()), tally);
    return tally.outcome();
  }

  private static void readAll(Queue<InputFileReader> waiting, int threads, ReadCounts tally) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Consumer<Throwable> abort =
        cause -> {
          failure.compareAndSet(
              null, cause instanceof AbortException carrier ? carrier.failure() : cause);
          waiting.clear();
          tally.cancel();
        };
    Runnable work =
        () -> {
          try {
            for (InputFileReader next = waiting.poll(); next != null; next = waiting.poll()) {
              next.read();
            }
          } catch (RuntimeException | Error e) {
            abort.accept(e);
          }
        };
    List<Thread> others =
        IntStream.range(1, threads).mapToObj(n -> new Thread(work, "titledex-read-" + n)).toList();
    others.forEach(Thread::start);
    work.run();
    awaitAll(others, abort);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  private static void awaitAll(List<Thread> threads, Consumer<Throwable> abort) {
    boolean interrupted = Thread.interrupted();
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        if (interrupted) {
          abort.accept(new CancellationException("reading was interrupted"));
        }
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      abort.accept(new CancellationException("reading was interrupted"));
      Thread.currentThread().interrupt();
    }
  }
}
