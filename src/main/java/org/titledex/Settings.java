package org.titledex;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Engine;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.engine.solr.SolrEngine;
import org.titledex.model.Progress;

/** Where an index is, and how to use it. Not thread-safe. */
public final class Settings {
  private final @Nullable Path folder;
  private final List<URI> solr;
  private final String collection;
  private int shards;
  private int replicas;
  private @Nullable String credentials;
  private @Nullable Path config;
  private Duration queryTime = Duration.ofSeconds(5);
  private Duration writerWait = Duration.ofSeconds(30);
  private Progress migrationProgress = Progress.NONE;

  private Settings(@Nullable Path folder, List<URI> solr, String collection) {
    this.folder = folder;
    this.solr = List.copyOf(solr);
    this.collection = collection;
  }

  /** An embedded index in this folder. */
  public static Settings folder(Path folder) {
    return new Settings(folder, List.of(), "");
  }

  /** A collection on SolrCloud, reached through any of these base URLs. */
  public static Settings solr(List<URI> nodes, String collection) {
    return new Settings(null, nodes, collection);
  }

  /**
   * The shape of a Solr collection that Titledex creates; 0, the default, keeps what the index had,
   * else 1.
   */
  public Settings layout(int shards, int replicas) {
    this.shards = shards;
    this.replicas = replicas;
    return this;
  }

  /** {@code user:password} for Solr's basic authentication. */
  public Settings credentials(@Nullable String credentials) {
    this.credentials = credentials;
    return this;
  }

  /**
   * A folder whose {@code analyzers/} and {@code index-config/} files override the bundled ones.
   */
  public Settings config(@Nullable Path config) {
    this.config = config;
    return this;
  }

  /** How long one query may take; five seconds unless set. */
  public Settings queryTime(Duration queryTime) {
    this.queryTime = queryTime;
    return this;
  }

  /** How long to wait for another writer; thirty seconds unless set. */
  public Settings writerWait(Duration writerWait) {
    this.writerWait = writerWait;
    return this;
  }

  /** Hears of the migration of an index that an earlier release wrote, at its first use. */
  public Settings migrationProgress(Progress migrationProgress) {
    this.migrationProgress = migrationProgress;
    return this;
  }

  Progress migrationProgress() {
    return migrationProgress;
  }

  Engine newEngine() {
    return folder != null
        ? new LuceneEngine(folder)
        : new SolrEngine(solr, collection, shards, replicas, credentials);
  }

  @Nullable Path configFolder() {
    return config;
  }

  Duration timePerQuery() {
    return queryTime;
  }

  Duration patience() {
    return writerWait;
  }
}
