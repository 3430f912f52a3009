package org.titledex.engine;

import java.nio.file.Path;
import java.time.Duration;

/**
 * Somewhere to keep documents. Thread-safe. Every fault is a {@code TitledexException} with a
 * message for the user. Making an engine touches nothing: the first transaction creates the index.
 */
public interface Engine extends AutoCloseable {
  /**
   * The index as it stands; commits by other processes show within a second. Fails if there is no
   * index.
   */
  Snapshot snapshot(Duration timeLimit);

  /** Whether anything has been committed. An index that is there but unreadable is a fault. */
  boolean exists();

  /**
   * Starts a change, waiting a while for another writer and then throwing {@code
   * UnavailableException}.
   *
   * @param replace whether the commit drops every document that this transaction did not put
   */
  Transaction begin(boolean replace, Duration patience);

  /** A folder for the temporary files of a run. It exists while a transaction is open. */
  Path scratchFolder();

  /** Makes a folder for this index's work that must outlast a process, such as a long download. */
  Path workFolder(String name);

  /** Copies the last commit to a new or empty folder, while others read and write. */
  void backup(Path folder);

  @Override
  void close();
}
