package org.titledex.engine.lucene.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.titledex.bytes.ByteWriter;
import org.titledex.engine.Field;

/**
 * One field's terms as they were added. Full pages go to the draft's file.
 *
 * <pre>
 * page = (0, document, (length + 1, bytes)*)*
 * </pre>
 *
 * In a field of phrases, an empty term stands before each run of words.
 */
final class FieldLog {
  private static final int PAGE_BYTES = 30_000;

  /** Distinct terms are counted by those whose hash falls in one part in so many. */
  private static final int SAMPLE = 256;

  private static final int HEAP_FOR_A_DISTINCT_TERM = 44;

  private record LogPage(long place, int length) {}

  private final Field field;
  private final IndexOutput file;
  private final List<LogPage> pages = new ArrayList<>();
  private final ByteWriter page = new ByteWriter();

  private final Set<Integer> sampled = new HashSet<>();
  private long distinct;
  private long distinctBytes;
  private int size;
  private int lastDoc = -1;

  FieldLog(Field field, IndexOutput file) {
    this.field = field;
    this.file = file;
  }

  Field field() {
    return field;
  }

  boolean holdsPhrases() {
    return field.kind() == Field.FieldKind.PHRASES;
  }

  void add(int doc, BytesRef term) throws IOException {
    if (doc != lastDoc) {
      start(doc);
    } else if (field.kind() == Field.FieldKind.SORT) {
      return;
    }
    page.writeCount(term.length + 1);
    page.write(term);
    size++;
    int hash = DistinctTerms.hash(term);
    if (hash % SAMPLE == 0 && sampled.add(hash)) {
      distinct += SAMPLE;
      distinctBytes += (long) SAMPLE * term.length;
    }
  }

  /** How many terms were added, with repeats. */
  int size() {
    return size;
  }

  /** An empty table that is likely to hold the terms without growing. */
  DistinctTerms tableForTerms() {
    return new DistinctTerms((int) (distinct * 1.1), (int) (distinctBytes * 1.1));
  }

  /** About how many bytes of heap its {@link FieldValues} and {@link FieldPostings} need. */
  long heapToSort() {
    return (holdsPhrases() ? 3L : 2L) * Integer.BYTES * size
        + HEAP_FOR_A_DISTINCT_TERM * distinct
        + 2 * distinctBytes;
  }

  /** Visits the pages in order. Each is good until the next. */
  void forEachPage(IndexInput written, Consumer<BytesRef> visitor) throws IOException {
    BytesRefBuilder bytes = new BytesRefBuilder();
    for (LogPage full : pages) {
      bytes.grow(full.length());
      bytes.setLength(full.length());
      written.seek(full.place());
      written.readBytes(bytes.bytes(), 0, full.length());
      visitor.accept(bytes.get());
    }
    visitor.accept(page.since(0));
  }

  private void start(int doc) throws IOException {
    if (page.length() >= PAGE_BYTES) {
      BytesRef full = page.since(0);
      pages.add(new LogPage(file.getFilePointer(), full.length));
      file.writeBytes(full.bytes, full.offset, full.length);
      page.truncate(0);
    }
    page.writeCount(0);
    page.writeInt(doc);
    lastDoc = doc;
  }
}
