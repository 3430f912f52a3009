package org.titledex.ingest;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Engine;
import org.titledex.engine.Transaction;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.FreshBuild;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.ingest.documents.Workers;
import org.titledex.ingest.format.KeptTerms;
import org.titledex.ingest.format.Migration;
import org.titledex.ingest.format.Notices;
import org.titledex.ingest.format.Rebuild;
import org.titledex.ingest.update.Update;
import org.titledex.input.InputReader;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;

/** The runs that change an index. Each is one transaction. Thread-safe: runs take turns. */
public final class Indexer {
  private final Engine engine;
  private final Migration migration;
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
      Migration migration,
      @Nullable Rules configured,
      Duration patience,
      Function<Map<String, String>, Scheme> schemes) {
    this.engine = engine;
    this.migration = migration;
    this.configured = configured;
    this.patience = patience;
    this.schemes = schemes;
  }

  /** Adds or updates records, or builds afresh. */
  public IndexReport index(IndexRequest request) {
    try (Transaction transaction =
            request.replace() ? engine.begin(true, patience) : migration.beginUpdate(patience);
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
          read(
              request,
              scheme.manifest().keptRules(currentRules()),
              cataloguer,
              stage,
              engine.scratchFolder(),
              tally);
      boolean allOrNothing = request.replace() || request.strict();
      if ((tally.hasErrors() && (allOrNothing || stage.size() == 0))
          || (request.strict() && tally.hasWarnings())) {
        return tally.report(false);
      }
      if (afresh) {
        new FreshBuild(cataloguer, transaction, tally).write(stage, id -> 0, request.progress());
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
      Map<String, String> manifest = new HashMap<>(afresh ? scheme.manifest().toMap() : stored);
      if (afresh) {
        manifest.putAll(KeptTerms.of(scheme.rules(), cataloguer.vocabulary()).entries());
      }
      transaction.commit(manifest);
      return tally.report(true);
    }
  }

  /** Removes records. */
  public IndexReport delete(List<String> ids) {
    requireIndex();
    try (Transaction transaction = migration.beginUpdate(patience)) {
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
    try (Transaction transaction = engine.begin(true, patience)) {
      RunCounts counts = new RunCounts();
      transaction.commit(
          new Rebuild(transaction.before(), transaction, engine.scratchFolder(), progress)
              .write(configured, locales, counts));
      return counts.report(true);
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

  /** The index's own scheme, unless the run asks for something that only a rebuild can give. */
  private Scheme schemeToUpdate(Map<String, String> stored, List<String> locales) {
    Scheme scheme = schemes.apply(stored);
    Manifest manifest = scheme.manifest();
    if (!manifest.outdatedLibraries().isEmpty()) {
      throw new TitledexException(
          "the index was built with "
              + String.join(" and ", manifest.outdatedLibraries())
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
              + "; with this --config, first run "
              + Notices.remedy(stored, currentRules()));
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
