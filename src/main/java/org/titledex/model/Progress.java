package org.titledex.model;

/** Hears how far a run is. Called often, from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (stage, done, total) -> {};

  /** The stages of a run. */
  enum Stage {
    /** Counted in bytes of input. */
    READING,
    /** Counted in described resources. */
    INDEXING,
    /** Bringing an index of an earlier format up to date. Counted in described resources. */
    MIGRATING,
    /** Fetching from a repository, before reading. Counted in records. */
    HARVESTING
  }

  /** {@code done} of {@code total} units of a stage are finished; the total is -1 when unknown. */
  void advanced(Stage stage, long done, long total);
}
