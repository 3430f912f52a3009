package org.titledex.ingest;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Engine;
import org.titledex.engine.Transaction;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.input.InputReader;
import org.titledex.model.BadRequestException;
import org.titledex.model.CatalogRecord;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;

/** The runs that change an index. Each is one transaction. Thread-safe: runs take turns. */
public final class Indexer {
  /** How many descriptions a thread may have read for records that it has not yet written. */
  private static final int MOST_HELD = 2000;

  private record ReadRecord(Walk walk, @Nullable CatalogRecord record, int flags) {}

  private final Engine engine;
  private final @Nullable Rules configured;
  private final Duration patience;
  private final Function<Map<String, String>, Scheme> schemes;

  /**
   * An indexer for an engine.
   *
   * @param configured the rules of a configuration folder, if one was given
   * @param schemes gives the scheme of a stored manifest
   */
  public Indexer(
      Engine engine,
      @Nullable Rules configured,
      Duration patience,
      Function<Map<String, String>, Scheme> schemes) {
    this.engine = engine;
    this.configured = configured;
    this.patience = patience;
    this.schemes = schemes;
  }

  /** Adds or updates records, or builds afresh. */
  public IndexReport index(IndexRequest request) {
    try (Transaction transaction = engine.begin(request.replace(), patience);
        StagingStore stage = new StagingStore(engine.scratchFolder())) {
      Map<String, String> stored = transaction.before().manifest();
      Manifest.refuseIfLater(stored);
      boolean afresh = request.replace() || stored.isEmpty();
      Scheme scheme =
          afresh
              ? Scheme.of(
                  Manifest.of(
                      currentRules(),
                      request.locales().isEmpty() ? Manifest.localesOf(stored) : request.locales()))
              : schemeToUpdate(stored, request.locales());
      DocumentBuilder cataloguer = new DocumentBuilder(scheme);
      RunCounts tally = new RunCounts();
      StatementIntake intake =
          read(request, currentRules(), cataloguer, stage, engine.scratchFolder(), tally);
      boolean allOrNothing = request.replace() || request.strict();
      if ((tally.hasErrors() && (allOrNothing || stage.size() == 0))
          || (request.strict() && tally.hasWarnings())) {
        return tally.report(false);
      }
      if (afresh) {
        writeAll(stage, cataloguer, transaction, tally, id -> 0, request.progress());
      } else {
        try (Update update = new Update(transaction, cataloguer, tally, engine.scratchFolder())) {
          update.replaceWith(stage);
          update.write(request.progress());
        }
      }
      tally.warnOfBarren(intake.sources());
      if (request.replace() && !stored.isEmpty() && tally.records() == 0) {
        throw new TitledexException("the input holds no record, so the index was not replaced");
      }
      if (request.strict() && tally.hasWarnings()) {
        return tally.report(false);
      }
      transaction.commit(afresh ? scheme.manifest().toMap() : stored);
      return tally.report(true);
    }
  }

  /** Removes records. */
  public IndexReport delete(List<String> ids) {
    requireIndex();
    try (Transaction transaction = engine.begin(false, patience)) {
      Map<String, String> stored = transaction.before().manifest();
      RunCounts tally = new RunCounts();
      try (Update update =
          new Update(
              transaction,
              new DocumentBuilder(schemeToUpdate(stored, List.of())),
              tally,
              engine.scratchFolder())) {
        for (String id : ids) {
          if (!update.remove(id)) {
            tally.warnings().add("no such record", id);
          }
        }
        update.write(Progress.NONE);
      }
      transaction.commit(stored);
      return tally.report(true);
    }
  }

  /** Remakes every document from the stored descriptions. */
  public IndexReport rebuild(List<String> locales, Progress progress) {
    requireIndex();
    try (Transaction transaction = engine.begin(true, patience);
        StagingStore stage = new StagingStore(engine.scratchFolder());
        StagingStore flagged = new StagingStore(engine.scratchFolder())) {
      Manifest old = Manifest.read(transaction.before().manifest());
      Scheme scheme =
          Scheme.of(
              Manifest.of(
                  configured == null ? old.upgradedRules() : configured,
                  locales.isEmpty() ? old.locales() : locales));
      DocumentBuilder cataloguer = new DocumentBuilder(scheme);
      transaction
          .before()
          .forEachSource(
              null,
              source -> {
                Stored description = StoredSource.description(source);
                stage.add(
                    description,
                    new org.titledex.graph.ResourceStatements(description, cataloguer.codes())
                        .citations());
                if (StoredSource.flags(source) != 0) {
                  flagged.add(
                      source.id(),
                      0,
                      new BytesRef(new byte[] {(byte) StoredSource.flags(source)}),
                      List.of());
                }
              });
      stage.seal();
      flagged.seal();
      RunCounts tally = new RunCounts();
      ToIntFunction<String> flags =
          id -> {
            Stored kept = flagged.get(id);
            return kept == null ? 0 : kept.bytes().bytes[kept.bytes().offset];
          };
      writeAll(stage, cataloguer, transaction, tally, flags, progress);
      transaction.commit(scheme.manifest().toMap());
      return tally.report(true);
    }
  }

  /** Reads the request's inputs into a stage, and seals it. */
  static StatementIntake read(
      IndexRequest request,
      Rules rules,
      DocumentBuilder cataloguer,
      StagingStore stage,
      Path scratch,
      RunCounts tally) {
    StatementIntake intake =
        new StatementIntake(cataloguer.codes(), stage, scratch, tally.warnings());
    tally.read(
        new InputReader(rules, request.contexts(), tally.warnings())
            .read(request.inputs(), intake, Workers.THREADS, request.progress()));
    stage.seal();
    return intake;
  }

  private static void writeAll(
      StagingStore stage,
      DocumentBuilder cataloguer,
      Transaction transaction,
      RunCounts tally,
      ToIntFunction<String> flagsOf,
      Progress progress) {
    Graph graph = new Graph(stage, cataloguer.codes());
    Workers.drain(
        stage,
        batch -> {
          // One step at a time for the whole batch, so that each finds its code and tables in the
          // processor's caches.
          List<ReadRecord> readings = new ArrayList<>(batch.size());
          int held = 0;
          for (Stored description : batch) {
            Walk walk = graph.walkFrom(description);
            int flags = flagsOf.applyAsInt(description.id());
            CatalogRecord record =
                flags == StoredSource.ORPHAN ? null : cataloguer.read(walk, tally.warnings());
            readings.add(new ReadRecord(walk, record, record == null ? flags : 0));
            if (record != null) {
              tally.wrote(record, walk);
            }
            held += walk.descriptionsRead().size();
            if (held > MOST_HELD) {
              write(readings, cataloguer, transaction);
              held = 0;
            }
          }
          write(readings, cataloguer, transaction);
          progress.advanced(Progress.Stage.INDEXING, stage.taken(), stage.size());
        });
  }

  private static void write(
      List<ReadRecord> readings, DocumentBuilder cataloguer, Transaction transaction) {
    readings.stream()
        .map(read -> cataloguer.document(read.walk(), read.record(), read.flags()))
        .toList()
        .forEach(transaction::put);
    readings.clear();
  }

  /** The index's own scheme, unless the run asks for something that only a rebuild can give. */
  private Scheme schemeToUpdate(Map<String, String> stored, List<String> locales) {
    Scheme scheme = schemes.apply(stored);
    Manifest manifest = scheme.manifest();
    if (!manifest.hasRunningIcu()) {
      throw new TitledexException(
          "the index was filed with ICU "
              + manifest.icu()
              + ", and this release has another; run `titledex rebuild` before updating it");
    }
    List<String> changed =
        configured == null
            ? List.of()
            : manifest.differencesFrom(configured).stream().filter(configured::overrides).toList();
    if (!changed.isEmpty()) {
      throw new TitledexException(
          "the index was built with other rules in "
              + String.join(", ", changed)
              + "; run `titledex rebuild` with this --config first");
    }
    for (String locale : locales) {
      try {
        var unused = scheme.headings().sortField(locale);
      } catch (BadRequestException e) {
        throw new TitledexException(
            "the index is not filed for the locale "
                + locale
                + "; run `titledex rebuild --locales "
                + String.join(
                    ",",
                    Stream.concat(manifest.locales().stream(), locales.stream())
                        .distinct()
                        .toList())
                + "` first",
            e);
      }
    }
    return scheme;
  }

  private Rules currentRules() {
    return configured == null ? Rules.bundled() : configured;
  }

  /** Fails with the engine's own message, before a transaction would create an index. */
  private void requireIndex() {
    engine.snapshot(patience).close();
  }
}
