package org.titledex;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.harvest.Harvest;
import org.titledex.harvest.HarvestTarget;
import org.titledex.index.RecordLookup;
import org.titledex.ingest.Checker;
import org.titledex.ingest.Indexer;
import org.titledex.ingest.format.Migration;
import org.titledex.model.Alphabet;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.CatalogRecord;
import org.titledex.model.DeleteRequest;
import org.titledex.model.Finding;
import org.titledex.model.HarvestReport;
import org.titledex.model.HarvestRequest;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.model.ReconcileCandidate;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.Status;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import org.titledex.model.TitledexException;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import org.titledex.rules.JarVersions;
import org.titledex.rules.Rules;
import org.titledex.search.Catalog;

/**
 * An index of titles: add MARC or RDF to it, then search it, browse it and look up its series.
 *
 * <p>An index that an earlier release wrote is migrated at its first use, which takes about as long
 * as {@link #rebuild}.
 *
 * <p>Thread-safe. Whoever opens it closes it. Every fault is a {@link TitledexException} whose
 * message can be shown to a user.
 */
public final class Titledex implements AutoCloseable {
  private static final String VERSION =
      JarVersions.of(Titledex.class, "org.titledex", "titledex").orElse("unreleased");

  private final Engine engine;
  private final SchemeCache schemes;
  private final Migration migration;
  private final Indexer indexer;
  private final Duration queryTime;

  private Titledex(Settings settings) {
    Path config = settings.configFolder();
    Rules configured = config == null ? null : Rules.overriddenBy(config);
    schemes = new SchemeCache(configured);
    engine = settings.newEngine();
    migration = new Migration(engine, configured, settings.migrationProgress());
    indexer =
        new Indexer(
            engine,
            migration,
            configured,
            settings.patience(),
            stored -> schemes.of(stored).catalog().scheme());
    queryTime = settings.timePerQuery();
  }

  /** The release of Titledex that is running, such as {@code 1.2.3}. */
  public static String version() {
    return VERSION;
  }

  /** The index in a folder, which the first {@link #index} creates. */
  public static Titledex open(Path folder) {
    return open(Settings.folder(folder));
  }

  /** The index that the settings name. */
  public static Titledex open(Settings settings) {
    return new Titledex(settings);
  }

  /**
   * Reads records without indexing them, and passes on each fault that a cataloguer should mend,
   * one at a time.
   */
  public static IndexReport check(
      IndexRequest request, @Nullable Path config, Consumer<Finding> findings) {
    return Checker.check(
        request, config == null ? Rules.bundled() : Rules.overriddenBy(config), findings);
  }

  /** Adds or updates records, in one commit. */
  public IndexReport index(IndexRequest request) {
    return indexer.index(request);
  }

  /**
   * Brings the index up to date with an OAI-PMH repository, in one commit. Throws, and changes
   * nothing, if the repository's list cannot be had whole; the next call goes on from there.
   */
  public HarvestReport harvest(HarvestRequest request) {
    HarvestTarget target =
        new HarvestTarget(indexer::bookmark, engine::workFolder, indexer::indexSince);
    return new Harvest(request, target).run();
  }

  /**
   * Removes the records that have these IRIs or members with them, in one commit. An unknown IRI is
   * a warning.
   */
  public IndexReport delete(List<String> ids) {
    return delete(new DeleteRequest(ids));
  }

  /** Removes records, or just some of their members, in one commit. */
  public IndexReport delete(DeleteRequest request) {
    return indexer.delete(request);
  }

  /**
   * The last {@link IndexRequest#bookmark} that was committed for a source, or for none. Replacing
   * the index forgets them all.
   */
  public Optional<String> bookmark(@Nullable String source) {
    return indexer.bookmark(source);
  }

  /**
   * Remakes the index from the descriptions that it keeps, under today's rules; with no locales it
   * keeps its own.
   */
  public IndexReport rebuild(List<String> locales, Progress progress) {
    return indexer.rebuild(locales, progress);
  }

  /** Copies the index to a new or empty folder, while others read and write it. */
  public void backup(Path folder) {
    engine.backup(folder);
  }

  /** Finds the records that a reader means by a text. */
  public SearchResult search(SearchRequest request) {
    return ask((catalog, snapshot) -> catalog.search(snapshot, request));
  }

  /** Completes a title that is being typed. */
  public List<Suggestion> suggest(SuggestRequest request) {
    return ask((catalog, snapshot) -> catalog.suggest(snapshot, request));
  }

  /** The records that a title in a list or a spreadsheet may mean, the likeliest first. */
  public List<ReconcileCandidate> reconcile(ReconcileRequest request) {
    return ask((catalog, snapshot) -> catalog.reconcile(snapshot, request));
  }

  /** Opens the list of titles in filing order. */
  public BrowsePage browse(BrowseRequest request) {
    return ask((catalog, snapshot) -> catalog.browse(snapshot, request));
  }

  /** The letters to jump to in the list of titles; null stands for the neutral order. */
  public Alphabet alphabet(@Nullable String locale) {
    return ask((catalog, snapshot) -> catalog.alphabet(snapshot, locale));
  }

  /** Finds series by name or ISSN. */
  public SeriesPage series(SeriesRequest request) {
    return ask((catalog, snapshot) -> catalog.series(snapshot, request));
  }

  /** Lists a series in the order of its numbers, or looks up one number. */
  public VolumePage volumes(VolumesRequest request) {
    return ask((catalog, snapshot) -> catalog.volumes(snapshot, request));
  }

  /** The record that has this IRI, or a member with it. */
  public Optional<CatalogRecord> record(String id) {
    return ask((catalog, snapshot) -> RecordLookup.find(snapshot, id));
  }

  /** What the index holds. */
  public Status status() {
    return ask(
        (catalog, snapshot) -> {
          SchemeCache.Edition edition = schemes.of(snapshot.manifest());
          return catalog.status(
              snapshot, edition.notices(), VERSION, edition.sources().in(snapshot));
        });
  }

  @Override
  public void close() {
    try (migration) {
      engine.close();
    }
  }

  private <T> T ask(BiFunction<Catalog, Snapshot, T> question) {
    try (Snapshot snapshot = migration.snapshot(queryTime)) {
      return question.apply(schemes.of(snapshot.manifest()).catalog(), snapshot);
    }
  }
}
