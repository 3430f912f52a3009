package org.titledex.engine.lucene.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockFactory;
import org.apache.lucene.store.LockObtainFailedException;
import org.titledex.engine.Deadline;
import org.titledex.model.UnavailableException;

/**
 * The right to write in a folder. Threads queue for it; processes poll a lock that the operating
 * system frees if its holder dies. It outlasts the Lucene writer, to which it is lent.
 */
public final class WriteLock extends LockFactory implements Closeable {
  private static final long POLL_MILLIS = 20;

  private final Lock lock;
  private final Semaphore turn;

  private WriteLock(Lock lock, Semaphore turn) {
    this.lock = lock;
    this.turn = turn;
  }

  public static WriteLock await(IndexFolder folder, Semaphore turn, Duration patience)
      throws IOException {
    Deadline deadline = new Deadline(patience);
    try {
      if (!turn.tryAcquire(deadline.left().toNanos(), TimeUnit.NANOSECONDS)) {
        throw busy(folder);
      }
      try {
        return new WriteLock(poll(folder, deadline), turn);
      } catch (IOException | InterruptedException | RuntimeException e) {
        turn.release();
        throw e;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnavailableException("interrupted while waiting to write " + folder.path(), e);
    }
  }

  private static Lock poll(IndexFolder folder, Deadline deadline)
      throws IOException, InterruptedException {
    Path file = folder.path().resolve(IndexFolder.LOCK);
    if (!Files.isWritable(folder.path()) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new AccessDeniedException(file.toString());
    }
    try (Directory directory = new IndexFiles(folder.path())) {
      while (true) {
        try {
          return directory.obtainLock(IndexFolder.LOCK);
        } catch (LockObtainFailedException e) {
          if (deadline.left().isNegative()) {
            throw busy(folder);
          }
          Thread.sleep(POLL_MILLIS);
        }
      }
    }
  }

  private static UnavailableException busy(IndexFolder folder) {
    return new UnavailableException(
        "another writer is changing the index at "
            + folder.path()
            + "; try again when it has finished");
  }

  @Override
  public Lock obtainLock(Directory directory, String name) {
    return new Lock() {
      @Override
      public void ensureValid() throws IOException {
        lock.ensureValid();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() throws IOException {
    try {
      lock.close();
    } finally {
      turn.release();
    }
  }
}
