package org.titledex.engine.lucene.writing;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.titledex.engine.Document;

/**
 * The drafts of one transaction, one for each thread that adds documents. A draft is written when a
 * larger one would not fit in the heap, or else at the end. Thread-safe.
 */
public final class SegmentDrafts implements Closeable {
  private static final long LEAST_HEAP = 4 << 20;

  /** This keeps a field's arrays well within an {@code int}. */
  private static final long MOST_HEAP = 1 << 30;

  /** So many bytes are added to a draft between two looks at its size. */
  private static final long WEIGHED_EVERY = 256 << 10;

  private final IndexWriter writer;
  private final MMapDirectory scratch;
  private final long heap;
  private final Map<Thread, SegmentDraft> drafts = new ConcurrentHashMap<>();

  /**
   * Drafts for a writer.
   *
   * @param heap how many bytes all of them may take while they are written
   */
  public SegmentDrafts(IndexWriter writer, Path scratch, long heap) throws IOException {
    this.writer = writer;
    this.scratch = new MMapDirectory(scratch, NoLockFactory.INSTANCE);
    this.heap = heap;
  }

  public void add(Document document) throws IOException {
    Thread thread = Thread.currentThread();
    SegmentDraft draft = drafts.get(thread);
    if (draft == null) {
      draft = new SegmentDraft(scratch);
      drafts.put(thread, draft);
    }
    long before = draft.length();
    draft.add(document);
    if (before / WEIGHED_EVERY < draft.length() / WEIGHED_EVERY
        && draft.heapToWrite() > Math.max(LEAST_HEAP, Math.min(MOST_HEAP, heap / drafts.size()))) {
      write(thread, draft);
    }
  }

  /** Writes the drafts that are left, side by side. No thread may still be adding. */
  public void finish() {
    List.copyOf(drafts.entrySet()).parallelStream()
        .forEach(
            left -> {
              try {
                write(left.getKey(), left.getValue());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /** Drops what was not written. The writer must be closed first, as it may be reading a draft. */
  @Override
  public void close() throws IOException {
    IOUtils.close(() -> IOUtils.close(drafts.values()), scratch);
  }

  private void write(Thread thread, SegmentDraft draft) throws IOException {
    draft.writeTo(writer);
    drafts.remove(thread);
    draft.close();
  }
}
