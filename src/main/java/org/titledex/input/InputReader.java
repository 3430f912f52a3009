package org.titledex.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Spares;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.InputRun;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.statements.StatementBatch;
import org.titledex.model.BadRequestException;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;

/**
 * Reads files, folders, archives and streams of RDF and MARC into a {@link Destination}, without
 * the network. Cheap to make, and thread-safe.
 */
public final class InputReader {
  /**
   * What a run read.
   *
   * @param files the documents read to their end; each entry of an archive is one
   * @param hidden how many files in folders and archives were not opened, being hidden
   * @param foreign the others that are neither RDF nor MARC, by name
   * @param errors one line for each document that could not be read, in the order of the inputs
   */
  public record Outcome(
      long files, long hidden, List<PassedOverFile> foreign, List<String> errors) {
    public long passedOver() {
      return hidden + foreign.size();
    }
  }

  private final DocumentParser parser;
  private final @Nullable String base;
  private final Warnings warnings;

  /**
   * A reader under these rules.
   *
   * @param contexts local copies of JSON-LD contexts, by URL, besides those in the rules
   * @param base for relative IRIs and MARC control numbers
   * @throws BadRequestException if the base is not an absolute IRI
   */
  public InputReader(
      Rules rules, Map<String, Path> contexts, @Nullable String base, Warnings warnings) {
    if (base != null && !(Iris.hasScheme(base) && Iris.isWellFormed(base))) {
      throw new BadRequestException(
          "base", "must be an absolute IRI, such as https://library.example/record/");
    }
    this.parser = new DocumentParser(rules, contexts);
    this.base = base;
    this.warnings = warnings;
  }

  /**
   * Reads every input, on so many cores. An unreadable document is discarded and the rest go on. An
   * exception from the destination or the progress ends the run, and is thrown here once all
   * threads have stopped.
   *
   * @param checking whether to add the notes that {@code check} needs of MARC
   * @throws BadRequestException if a stream unpacks to more than its limit
   */
  public Outcome read(
      List<Input> inputs,
      Destination destination,
      boolean checking,
      int threads,
      Progress progress) {
    try (WorkerPool workers = new WorkerPool(threads)) {
      IriTerms terms = new IriTerms(destination::term);
      Spares<StatementBatch> batches = new Spares<>(() -> new StatementBatch(terms));
      InputRun run = new InputRun(destination, terms, batches, warnings, base, checking, workers);
      ReadCounts counts = new ReadCounts(progress, workers);
      List<InputFile> files = InputFiles.of(inputs, counts);
      if (files.stream().allMatch(file -> file.size() >= 0)) {
        counts.expect(files.stream().mapToLong(InputFile::size).sum());
      }
      // Largest first, so that the threads finish together; a stream's -1 counts as the largest.
      Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
      IntStream.range(0, files.size())
          .boxed()
          .sorted((a, b) -> Long.compareUnsigned(files.get(b).size(), files.get(a).size()))
          .map(place -> new InputFileReader(files.get(place), place, parser, run, counts))
          .forEach(file -> waiting.add(file::read));
      workers.drain(files.size(), waiting::poll);
      return counts.outcome();
    }
  }
}
