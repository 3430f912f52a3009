package org.titledex.model;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An OAI-PMH repository to harvest, and how. Not thread-safe. */
public final class HarvestRequest {
  private final URI url;
  private @Nullable String prefix;
  private @Nullable String set;
  private boolean full;
  private @Nullable String credentials;
  private Consumer<IndexRequest> indexing = request -> {};
  private Map<String, String> environment = System.getenv();
  private Duration retryPause = Duration.ofSeconds(1);
  private Progress progress = Progress.NONE;
  private Consumer<String> log = line -> {};

  /** A harvest of the repository that has this base URL. */
  public HarvestRequest(URI url) {
    this.url = url;
  }

  public URI url() {
    return url;
  }

  /** The format to ask for. Unless given it is the last harvest's, else the richest offered. */
  public HarvestRequest prefix(@Nullable String prefix) {
    this.prefix = name("prefix", prefix);
    return this;
  }

  public @Nullable String prefix() {
    return prefix;
  }

  /** Harvests just this set. */
  public HarvestRequest set(@Nullable String set) {
    this.set = name("set", set);
    return this;
  }

  public @Nullable String set() {
    return set;
  }

  /** Asks for everything, and removes the records that the repository no longer lists. */
  public HarvestRequest full(boolean full) {
    this.full = full;
    return this;
  }

  public boolean full() {
    return full;
  }

  /** {@code user:password} for basic authentication. */
  public HarvestRequest credentials(@Nullable String credentials) {
    if (credentials != null && !credentials.contains(":")) {
      throw new BadRequestException("credentials", "must be user:password");
    }
    this.credentials = credentials;
    return this;
  }

  public @Nullable String credentials() {
    return credentials;
  }

  /**
   * Sets options of the run that indexes the records, as in {@code run -> run.source("town")
   * .maxLoss(25)}. It is called more than once.
   */
  public HarvestRequest indexing(Consumer<IndexRequest> indexing) {
    this.indexing = indexing;
    return this;
  }

  public Consumer<IndexRequest> indexing() {
    return indexing;
  }

  /** Where {@code https_proxy} and its like are read from; the process's own unless given. */
  public HarvestRequest environment(Map<String, String> environment) {
    this.environment = environment;
    return this;
  }

  public Map<String, String> environment() {
    return environment;
  }

  /** The wait after a request's first failure, which doubles with each; a second unless given. */
  public HarvestRequest retryPause(Duration retryPause) {
    if (retryPause.isNegative()) {
      throw new BadRequestException("retryPause", "cannot be negative");
    }
    this.retryPause = retryPause;
    return this;
  }

  public Duration retryPause() {
    return retryPause;
  }

  /** Reports how far the harvest is. */
  public HarvestRequest progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  public Progress progress() {
    return progress;
  }

  /** Hears a line for each wait, and each list that is resumed or started again. */
  public HarvestRequest log(Consumer<String> log) {
    this.log = log;
    return this;
  }

  public Consumer<String> log() {
    return log;
  }

  private static @Nullable String name(String parameter, @Nullable String name) {
    if (name != null && (name.isBlank() || name.lines().count() > 1)) {
      throw new BadRequestException(parameter, "must be a name, on one line");
    }
    return name == null ? null : name.strip();
  }
}
