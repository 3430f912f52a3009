package org.titledex.engine.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.titledex.engine.Deadline;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.folder.Backup;
import org.titledex.engine.lucene.folder.IndexFolder;
import org.titledex.engine.lucene.folder.LatestCommit;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.folder.WriteLock;
import org.titledex.engine.lucene.reading.LuceneSnapshot;

/** An index in a folder. Any number of processes may read it while one of them writes. */
public final class LuceneEngine implements Engine {
  /** Held here because the logging system forgets the level of a logger that nobody holds. */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  static {
    // On newer Javas Lucene remarks on the APIs it finds, which means nothing to our users.
    if (LUCENE_LOG.getLevel() == null) {
      LUCENE_LOG.setLevel(Level.SEVERE);
    }
  }

  private final IndexFolder folder;
  private final LatestCommit latest;
  private final Semaphore turnToWrite = new Semaphore(1, true);

  /** Touches nothing until it is used. */
  public LuceneEngine(Path folder) {
    this.folder = new IndexFolder(folder);
    this.latest = new LatestCommit(this.folder);
  }

  @Override
  public Snapshot snapshot(Duration timeLimit) {
    return new LuceneSnapshot(latest.acquire(), new Deadline(timeLimit));
  }

  @Override
  public boolean exists() {
    latest.refuseIfGone();
    OpenCommit last = latest.acquireLast();
    if (last != null) {
      last.release();
    }
    return last != null;
  }

  @Override
  public Transaction begin(boolean replace, Duration patience) {
    try {
      if (!replace) {
        latest.refuseIfGone();
      }
      folder.prepare();
      return LuceneTransaction.begin(
          folder, WriteLock.await(folder, turnToWrite, patience), latest, replace);
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  @Override
  public Path scratchFolder() {
    return folder.scratch();
  }

  @Override
  public Path workFolder(String name) {
    latest.refuseIfGone();
    try {
      return folder.makeWorkFolder(name);
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  @Override
  public void backup(Path target) {
    new Backup(folder, target).make();
  }

  @Override
  public void close() {
    latest.close();
  }
}
