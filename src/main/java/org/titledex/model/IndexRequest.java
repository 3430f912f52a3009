package org.titledex.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** RDF or MARC to add to an index, and how. Not thread-safe. */
public final class IndexRequest {
  private final List<Input> inputs;
  private boolean replace;
  private boolean strict;
  private boolean allOrNothing;
  private boolean dryRun;
  private boolean prune;
  private @Nullable String base;
  private @Nullable String source;
  private @Nullable String bookmark;
  private OptionalDouble maxLoss = OptionalDouble.empty();
  private List<String> locales = List.of();
  private Map<String, Path> contexts = Map.of();
  private Progress progress = Progress.NONE;

  /** A run over these inputs. */
  public IndexRequest(List<Input> inputs) {
    this.inputs = inputs;
  }

  public List<Input> inputs() {
    return inputs;
  }

  /** Builds afresh, and swaps the new index in at the end. */
  public IndexRequest replace(boolean replace) {
    this.replace = replace;
    return this;
  }

  public boolean replace() {
    return replace;
  }

  /** Leaves the index as it was if there is any warning or error. */
  public IndexRequest strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  public boolean strict() {
    return strict;
  }

  /** Leaves the index as it was if any input cannot be read. */
  public IndexRequest allOrNothing(boolean allOrNothing) {
    this.allOrNothing = allOrNothing;
    return this;
  }

  public boolean allOrNothing() {
    return allOrNothing;
  }

  /** Reports what would be added, changed and removed, and changes nothing. */
  public IndexRequest dryRun(boolean dryRun) {
    this.dryRun = dryRun;
    return this;
  }

  public boolean dryRun() {
    return dryRun;
  }

  /** The base of relative IRIs, and of the IRIs that MARC records are given. */
  public IndexRequest base(@Nullable String base) {
    this.base = base;
    return this;
  }

  public @Nullable String base() {
    return base;
  }

  /** Whose records these are. Records that are sent with no name count as one more source. */
  public IndexRequest source(@Nullable String source) {
    if (source != null && source.isBlank()) {
      throw new BadRequestException("source", "is empty");
    }
    this.source = source;
    return this;
  }

  public @Nullable String source() {
    return source;
  }

  /** Takes the input for all that its source has, and removes that source's other records. */
  public IndexRequest prune(boolean prune) {
    this.prune = prune;
    return this;
  }

  public boolean prune() {
    return prune;
  }

  /**
   * Refuses the run if it would remove more than this percentage of the source's records, or with
   * no source of the index's. Unless given it is 10 with {@link #prune}, and otherwise 100.
   */
  public IndexRequest maxLoss(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new BadRequestException("max_loss", "must be from 0 to 100");
    }
    maxLoss = OptionalDouble.of(percent);
    return this;
  }

  public double maxLoss() {
    return maxLoss.orElse(prune ? 10 : 100);
  }

  /**
   * Where the source has got to, such as the time of its last change. It is kept by the same commit
   * as the records, and read with {@code Titledex.bookmark}.
   */
  public IndexRequest bookmark(@Nullable String bookmark) {
    this.bookmark = bookmark;
    return this;
  }

  public @Nullable String bookmark() {
    return bookmark;
  }

  /**
   * The locales to file by, besides the neutral order. Unless given, an index keeps those that it
   * has.
   */
  public IndexRequest locales(List<String> locales) {
    this.locales = locales;
    return this;
  }

  public List<String> locales() {
    return locales;
  }

  /** Local copies of JSON-LD contexts, by URL. Contexts are never fetched. */
  public IndexRequest contexts(Map<String, Path> contexts) {
    this.contexts = contexts;
    return this;
  }

  public Map<String, Path> contexts() {
    return contexts;
  }

  /** Reports how far the run is. */
  public IndexRequest progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  public Progress progress() {
    return progress;
  }
}
