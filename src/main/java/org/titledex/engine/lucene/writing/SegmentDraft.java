package org.titledex.engine.lucene.writing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;

/**
 * The documents of a segment to be, in a temporary file. Adding one only appends to the log of each
 * of its fields. At the end the fields are sorted one at a time, and Lucene's codec writes them.
 *
 * <pre>
 * FieldLog      as added         0: weir, eel     1: eel     (1 has the lower rank)
 * FieldValues   by rank          eel, weir        0: #0      1: #1, #0
 * FieldPostings by term          eel: 0, 1        weir: 1
 * </pre>
 *
 * Lucene's own chain keeps all fields in the heap at once, so it misses the processor's cache at
 * every term, fills the heap with 70,000 records, and must merge. This way costs under half as
 * much, and a million records in a 1 GB heap make two segments with no merge. For one thread.
 */
public final class SegmentDraft implements Closeable {
  /** The arrays that have an entry for each document, here and while a field is sorted. */
  private static final int HEAP_FOR_A_DOCUMENT = 48;

  /** Lucene's own files are written 8 kB at a time, which costs the system twice as much. */
  private static final int BUFFER_BYTES = 128 << 10;

  private final FSDirectory scratch;
  private final IndexOutput file;
  private final Map<String, FieldLog> logs = new HashMap<>();
  private final FieldLog byRank;
  private final ByteWriter entry = new ByteWriter();
  private final BytesRef term = new BytesRef();
  private long[] ranks = {};
  private long[] groups = {};
  private long[] places = {};
  private int size;

  private @Nullable IndexInput written;

  /** A draft that keeps its file in this directory. */
  public SegmentDraft(FSDirectory scratch) throws IOException {
    this.scratch = scratch;
    Path path = Files.createTempFile(scratch.getDirectory(), "segment", ".tmp");
    file =
        new OutputStreamIndexOutput(
            path.toString(),
            path.getFileName().toString(),
            Files.newOutputStream(path),
            BUFFER_BYTES);
    byRank = new FieldLog(new Field(LuceneLayout.RANK, Field.FieldKind.KEYS), file);
  }

  public void add(Document document) throws IOException {
    if (size == ranks.length) {
      ranks = ArrayUtil.grow(ranks);
      groups = Arrays.copyOf(groups, ranks.length);
      places = Arrays.copyOf(places, ranks.length);
    }
    ranks[size] = document.rank();
    groups[size] = document.group();
    places[size] = file.getFilePointer();
    writeStored(document);
    byRank.add(size, Document.groupKey(document.rank()));
    logOf(Document.ID).add(size, new BytesRef(document.id()));
    if (document.record() != null) {
      logOf(Document.GROUP).add(size, Document.groupKey(document.group()));
    }
    for (int i = 0; i < document.size(); i++) {
      logOf(document.fieldAt(i)).add(size, document.valueAt(i, term));
    }
    size++;
  }

  /** How many bytes it has written to its file. */
  public long length() {
    return file.getFilePointer();
  }

  /** About how many bytes of heap {@link #writeTo} needs at most. */
  public long heapToWrite() {
    return logs.values().stream().mapToLong(FieldLog::heapToSort).max().orElse(0)
        + (long) HEAP_FOR_A_DOCUMENT * size;
  }

  /** Makes the segment. If this fails, the writer may read the draft until it is rolled back. */
  public void writeTo(IndexWriter writer) throws IOException {
    file.close();
    IndexInput in = scratch.openInput(file.getName(), IOContext.DEFAULT);
    written = in;
    int[] order =
        new FieldPostings(new FieldValues(byRank, in, IntStream.range(0, size).toArray())).all();
    ranks = inOrder(ranks, order);
    groups = inOrder(groups, order);
    places = inOrder(places, order);
    writer.addIndexes(
        SlowCodecReaderWrapper.wrap(
            new DraftReader(in, logs.values(), order, ranks, groups, places)));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(file, written, () -> scratch.deleteFile(file.getName()));
  }

  /** The record, the id and the source, each after its length, as {@link DraftReader} reads. */
  private void writeStored(Document document) throws IOException {
    byte[] record = document.record() == null ? BytesRef.EMPTY_BYTES : document.record();
    entry.truncate(0);
    entry.writeCount(record.length);
    entry.write(record, 0, record.length);
    entry.writeString(document.id());
    entry.writeCount(document.source().length);
    entry.write(document.source(), 0, document.source().length);
    BytesRef bytes = entry.since(0);
    file.writeBytes(bytes.bytes, bytes.offset, bytes.length);
  }

  private FieldLog logOf(Field field) {
    FieldLog log = logs.get(field.name());
    if (log == null) {
      log = new FieldLog(field, file);
      logs.put(field.name(), log);
    }
    return log;
  }

  private static long[] inOrder(long[] values, int[] order) {
    long[] sorted = new long[order.length];
    Arrays.setAll(sorted, doc -> values[order[doc]]);
    return sorted;
  }
}
