package org.titledex.engine.lucene.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/** Keeps a folder's last commit open, and looks for a newer one when asked after a while. */
public final class LatestCommit implements AutoCloseable {
  private static final long LOOK_EVERY = TimeUnit.MILLISECONDS.toNanos(200);

  /** How long readers wait for an index that was there a moment ago, as during a swap. */
  private static final Duration SWAP = Duration.ofMillis(500);

  private static final long SWAP_POLL = TimeUnit.MILLISECONDS.toNanos(10);

  private final IndexFolder folder;
  private volatile @Nullable OpenCommit current;
  private volatile long nextLook = System.nanoTime();
  private String currentStamp = "";
  private boolean hasExisted;
  private boolean closed;

  public LatestCommit(IndexFolder folder) {
    this.folder = folder;
  }

  /** The commit to answer from. The caller releases it. */
  public OpenCommit acquire() {
    OpenCommit commit = current;
    return commit != null && System.nanoTime() - nextLook < 0 && commit.retain()
        ? commit
        : lookAndAcquire();
  }

  private synchronized OpenCommit lookAndAcquire() {
    Deadline swap = new Deadline(SWAP);
    while (current == null || System.nanoTime() - nextLook >= 0) {
      try {
        if (look()) {
          break;
        }
        throw hasExisted ? folder.gone() : folder.noIndex();
      } catch (TitledexException e) {
        if (current == null || swap.left().isNegative()) {
          drop();
          throw e;
        }
        LockSupport.parkNanos(SWAP_POLL);
      }
    }
    return retained();
  }

  /**
   * Throws if there was an index here and is none now, so that an update cannot start a new one.
   */
  public synchronized void refuseIfGone() {
    if (hasExisted && !look()) {
      expire();
      throw folder.gone();
    }
  }

  /** Takes note that there is an index, though no reader may have opened it yet. */
  public synchronized void committed() {
    hasExisted = true;
  }

  /** The very last commit, for a writer, or null if there is none. The caller releases it. */
  public synchronized @Nullable OpenCommit acquireLast() {
    return look() ? retained() : null;
  }

  /** Makes the next reader look for a new commit. */
  public synchronized void expire() {
    nextLook = System.nanoTime();
  }

  private OpenCommit retained() {
    OpenCommit commit = requireNonNull(current);
    commit.retain();
    return commit;
  }

  /** Opens the last commit unless it is open; false if there is none. */
  private boolean look() {
    if (closed) {
      throw new UnavailableException("the index at " + folder.path() + " has been closed");
    }
    // Opening a file fails on an interrupted thread, and the result is for every thread.
    boolean interrupted = Thread.interrupted();
    try {
      long now = System.nanoTime();
      String stamp = stamp();
      if (stamp == null) {
        folder.refuseIfCommitIsLost();
        return false;
      }
      if (current == null || !stamp.equals(currentStamp)) {
        OpenCommit old = current;
        current = old == null ? OpenCommit.open(folder) : old.reopen();
        currentStamp = stamp;
        hasExisted = true;
        if (old != null) {
          old.release();
        }
      }
      nextLook = now + LOOK_EVERY;
      return true;
    } catch (TitledexException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw folder.cannotRead(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Tells one commit file from another, even of the same name in a folder moved into place. */
  private @Nullable String stamp() throws IOException {
    // A listing that overlaps a commit can miss both the old file and the new, or name the old.
    for (int attempt = 0; attempt < 3; attempt++) {
      Path file = folder.commitFile();
      if (file != null) {
        try {
          BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
          return file + " " + about.fileKey() + " " + about.lastModifiedTime() + " " + about.size();
        } catch (NoSuchFileException superseded) {
          // List the folder again.
        }
      }
    }
    return null;
  }

  private void drop() {
    OpenCommit old = current;
    current = null;
    if (old != null) {
      old.release();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    drop();
  }
}
