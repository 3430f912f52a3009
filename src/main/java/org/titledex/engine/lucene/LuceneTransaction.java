package org.titledex.engine.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.titledex.engine.Deadline;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.folder.DamagedIndexException;
import org.titledex.engine.lucene.folder.IndexFiles;
import org.titledex.engine.lucene.folder.IndexFolder;
import org.titledex.engine.lucene.folder.LatestCommit;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.folder.ProportionateMerges;
import org.titledex.engine.lucene.folder.WriteLock;
import org.titledex.engine.lucene.reading.LuceneSnapshot;
import org.titledex.engine.lucene.writing.SegmentDrafts;
import org.titledex.model.TitledexException;

/** One Lucene writer, from its opening to its one commit. */
final class LuceneTransaction implements Transaction {
  private static final long HEAP_FOR_THE_REST = 96 << 20;

  private final IndexFolder folder;
  private final WriteLock lock;
  private final LatestCommit latest;
  private final OpenCommit base;
  private final Snapshot before;
  private final boolean fromNothing;

  /** Where the writer works: the index folder, unless Lucene could not open what is there. */
  private final Path workplace;

  private final Directory directory;
  private final IndexWriter writer;
  private final SegmentDrafts drafts;
  private final LongAdder bytesWritten = new LongAdder();
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Takes over the lock, and frees it on failure. */
  static Transaction begin(IndexFolder folder, WriteLock lock, LatestCommit latest, boolean replace)
      throws IOException {
    OpenCommit base = null;
    try {
      Path workplace = folder.path();
      try {
        base = latest.acquireLast();
      } catch (DamagedIndexException e) {
        if (!replace) {
          throw e;
        }
        base = OpenCommit.none(folder, e);
        workplace = folder.scratch().resolve("replacement");
      }
      boolean fromNothing = replace || base == null;
      if (base == null) {
        if (!replace) {
          // It may have gone while this writer waited for its turn.
          latest.refuseIfGone();
        }
        folder.markFirstRun();
        base = OpenCommit.none(folder, null);
      }
      folder.clearScratch();
      Files.createDirectory(folder.scratch());
      return new LuceneTransaction(folder, lock, latest, base, fromNothing, workplace);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(base == null ? null : base::release, lock);
      throw e;
    }
  }

  private LuceneTransaction(
      IndexFolder folder,
      WriteLock lock,
      LatestCommit latest,
      OpenCommit base,
      boolean fromNothing,
      Path workplace)
      throws IOException {
    this.folder = folder;
    this.lock = lock;
    this.latest = latest;
    this.base = base;
    this.before = new LuceneSnapshot(base, Deadline.NONE);
    this.fromNothing = fromNothing;
    this.workplace = workplace;
    this.directory = new IndexFiles(workplace, lock);
    this.writer = new IndexWriter(directory, configuration(fromNothing, bytesWritten));
    this.drafts = new SegmentDrafts(writer, folder.scratch(), heapForDrafts(fromNothing));
  }

  /** An update takes less, since a server may be answering from the same heap. */
  private static long heapForDrafts(boolean fromNothing) {
    return (long)
        ((Runtime.getRuntime().maxMemory() - HEAP_FOR_THE_REST) * (fromNothing ? 0.65 : 0.25));
  }

  private static IndexWriterConfig configuration(boolean fromNothing, LongAdder bytesWritten) {
    ConcurrentMergeScheduler merges =
        new ConcurrentMergeScheduler() {
          @Override
          protected void handleMergeException(Throwable e) {
            // The writer keeps the fault and reports it to its next caller.
          }
        };
    merges.disableAutoIOThrottle();
    TieredMergePolicy bulk = new TieredMergePolicy();
    bulk.setNoCFSRatio(0);

    return new IndexWriterConfig(null)
        .setOpenMode(
            fromNothing ? IndexWriterConfig.OpenMode.CREATE : IndexWriterConfig.OpenMode.APPEND)
        .setIndexSort(LuceneLayout.BY_RANK)
        .setMergeScheduler(merges)
        .setMergePolicy(fromNothing ? bulk : new ProportionateMerges(bytesWritten))
        .setMaxFullFlushMergeWaitMillis(0);
  }

  @Override
  public Snapshot before() {
    return before;
  }

  @Override
  public void put(Document document) {
    try {
      if (!fromNothing) {
        byte[] record = document.record();
        bytesWritten.add(document.source().length + (record == null ? 0L : record.length));
        // Lucene carries out the deletions so far before it takes in a draft.
        writer.deleteDocuments(idTerm(document.id()));
      }
      drafts.add(document);
    } catch (IOException | IllegalStateException e) {
      throw failure(e);
    }
  }

  @Override
  public void remove(String id) {
    try {
      if (!fromNothing) {
        writer.deleteDocuments(idTerm(id));
      }
    } catch (IOException | IllegalStateException e) {
      throw failure(e);
    }
  }

  private static Term idTerm(String id) {
    return new Term(Document.ID.name(), id);
  }

  @Override
  public void commit(Map<String, String> manifest) {
    try {
      writer.setLiveCommitData(base.nextUserData(manifest).entrySet());
      drafts.finish();
      // Closing waits for the merges and commits, but says nothing if a merge has just failed.
      writer.close();
      if (writer.getTragicException() != null) {
        throw folder.cannotWrite(writer.getTragicException());
      }
      if (!workplace.equals(folder.path())) {
        replaceDamagedFiles();
      }
      latest.committed();
    } catch (IOException | IllegalStateException | UncheckedIOException e) {
      throw failure(e);
    } finally {
      latest.expire();
    }
  }

  private void replaceDamagedFiles() throws IOException {
    for (String name : folder.names()) {
      if (IndexFiles.includes(name)) {
        Files.delete(folder.path().resolve(name));
      }
    }
    List<String> names = new ArrayList<>(List.of(directory.listAll()));
    names.sort(Comparator.comparing(IndexFiles::isCommit));
    for (String name : names) {
      Files.move(
          workplace.resolve(name), folder.path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    IOUtils.fsync(folder.path(), true);
  }

  private TitledexException failure(Exception e) {
    Throwable first = writer.getTragicException();
    if (first instanceof Error error) {
      throw error;
    }
    return folder.cannotWrite(first == null ? e : first);
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      // Whatever cannot be tidied now is tidied by the next writer, and no commit depends on it.
      boolean interrupted = Thread.interrupted();
      IOUtils.closeWhileHandlingException(
          writer::rollback,
          drafts,
          directory,
          before::close,
          folder::clearScratch,
          folder::unmarkFirstRun,
          lock);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
