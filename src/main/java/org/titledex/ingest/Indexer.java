package org.titledex.ingest;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.StagingStore;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.ingest.documents.Sender;
import org.titledex.ingest.format.KeptTerms;
import org.titledex.ingest.format.LocalIdTerms;
import org.titledex.ingest.format.Migration;
import org.titledex.ingest.format.Notices;
import org.titledex.ingest.format.Rebuild;
import org.titledex.ingest.update.Update;
import org.titledex.model.BadRequestException;
import org.titledex.model.DeleteRequest;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;
import org.titledex.rules.RuleException;
import org.titledex.rules.Rules;

/** The runs that change an index. Each is one transaction. Thread-safe: runs take turns. */
public final class Indexer {
  private static final Duration NO_LIMIT = Duration.ofDays(365);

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
    if (request.replace() && request.prune()) {
      throw new BadRequestException(
          "prune", "cannot go with replace, which removes the records of every source");
    }
    if (!request.dryRun()) {
      try (Transaction transaction =
          request.replace() ? engine.begin(true, patience) : migration.beginUpdate(patience)) {
        return index(request, transaction, transaction.before().manifest(), engine.scratchFolder());
      }
    }
    if (!engine.exists()) {
      return index(request, new DryRun(null), Map.of(), DryRun.SCRATCH);
    }
    try (Transaction transaction =
        new DryRun(request.replace() ? engine.snapshot(NO_LIMIT) : migration.preview(NO_LIMIT))) {
      return index(request, transaction, transaction.before().manifest(), DryRun.SCRATCH);
    }
  }

  /**
   * The same for the changes since a bookmark. They are refused if the index no longer has it, as
   * after a replacement, since it would then lack what came before them.
   *
   * @param since empty if the source had none
   */
  public IndexReport indexSince(String since, IndexRequest request) {
    if (request.dryRun() || request.replace()) {
      return index(request);
    }
    try (Transaction transaction = migration.beginUpdate(patience)) {
      Map<String, String> stored = transaction.before().manifest();
      if (!stored.getOrDefault(Bookmarks.entry(request.source()), "").equals(since)) {
        throw new UnavailableException(
            "the index was replaced while these changes were being fetched; try again");
      }
      return index(request, transaction, stored, engine.scratchFolder());
    }
  }

  private IndexReport index(
      IndexRequest request, Transaction transaction, Map<String, String> stored, Path scratch) {
    Manifest.refuseIfLater(stored);
    RunCounts counts = new RunCounts();
    Map<String, String> manifest = new HashMap<>();
    Scheme scheme;
    DocumentBuilder builder;
    if (request.replace() || stored.isEmpty()) {
      Manifest old = readableManifest(stored);
      Rules rules = rulesToBuildBy(old, counts);
      try {
        List<String> locales = request.locales();
        scheme =
            Scheme.of(Manifest.of(rules, locales.isEmpty() ? Manifest.localesOf(stored) : locales));
        builder = new DocumentBuilder(scheme);
      } catch (RuleException e) {
        throw old != null && !old.overridden().isEmpty() && configured == null
            ? Rebuild.ownRulesDoNotFit(old, e)
            : e;
      }
      manifest.putAll(scheme.manifest().toMap());
      manifest.putAll(KeptTerms.of(rules, builder.vocabulary()).entries());
      manifest.put(
          LocalIdTerms.ENTRY,
          old != null && old.format() == 1
              ? LocalIdTerms.of(old, rules)
              : stored.getOrDefault(LocalIdTerms.ENTRY, ""));
    } else {
      scheme = schemeToUpdate(stored, request.locales());
      builder = new DocumentBuilder(scheme);
      manifest.putAll(stored);
    }
    boolean sound =
        new IndexRun(request, transaction, stored, builder, scratch, counts)
            .run(scheme.manifest().keptRules(currentRules()), manifest);
    if (sound) {
      transaction.commit(manifest);
    }
    return counts.report(sound && !request.dryRun());
  }

  /** Removes records, or members of them. */
  public IndexReport delete(DeleteRequest request) {
    requireIndex();
    Path scratch = request.dryRun() ? DryRun.SCRATCH : engine.scratchFolder();
    try (Transaction transaction =
            request.dryRun()
                ? new DryRun(migration.preview(NO_LIMIT))
                : migration.beginUpdate(patience);
        StagingStore nothing = new StagingStore(scratch)) {
      Map<String, String> stored = transaction.before().manifest();
      DocumentBuilder builder = new DocumentBuilder(schemeToUpdate(stored, List.of()));
      RunCounts counts = new RunCounts();
      nothing.seal();
      try (Update update =
          new Update(transaction, builder, nothing, Sender.of(null, false), counts, scratch)) {
        update.merge(Set.of(), new IdTerms(""), arrival -> {}, Progress.NONE);
        request.ids().forEach(request.only() ? update::deleteMember : update::deleteRecord);
        update.write(Progress.NONE);
      }
      transaction.commit(stored);
      return counts.report(!request.dryRun());
    }
  }

  /** What the last run of a source to give a bookmark gave. */
  public Optional<String> bookmark(@Nullable String source) {
    if (!engine.exists()) {
      return Optional.empty();
    }
    try (Snapshot snapshot = engine.snapshot(patience)) {
      return Optional.ofNullable(snapshot.manifest().get(Bookmarks.entry(source)));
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

  /** Null if there is no index, or one whose manifest is damaged, which replacing mends. */
  private static @Nullable Manifest readableManifest(Map<String, String> stored) {
    try {
      return stored.isEmpty() ? null : Manifest.read(stored);
    } catch (TitledexException damaged) {
      return null;
    }
  }

  /** A replacement keeps the index's own rule files unless it is given others. */
  private Rules rulesToBuildBy(@Nullable Manifest old, RunCounts counts) {
    if (old == null) {
      return currentRules();
    }
    Rules rules = old.rulesAfter(configured);
    Rebuild.warnOfDroppedFiles(old, rules, counts);
    return rules;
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
