package org.titledex.engine.lucene.writing;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** The columns of a draft, as far as Lucene needs them to write them: from first to last. */
final class DraftColumns {
  private DraftColumns() {}

  /** A number for each of the first documents. */
  static final class NumberColumn extends NumericDocValues {
    private final long[] values;
    private final int size;
    private int doc = -1;

    NumberColumn(long[] values, int size) {
      this.values = values;
      this.size = size;
    }

    @Override
    public long longValue() {
      return values[doc];
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) {
      doc = target < size ? target : NO_MORE_DOCS;
      return doc;
    }

    @Override
    public boolean advanceExact(int target) {
      return advance(target) == target;
    }

    @Override
    public long cost() {
      return size;
    }
  }

  /** Each document's record, or no bytes: a column with no gaps is the quickest to read. */
  static final class RecordColumn extends BinaryDocValues {
    private final IndexInput file;
    private final NumberColumn places;
    private final BytesRefBuilder record = new BytesRefBuilder();

    RecordColumn(IndexInput file, long[] places) {
      this.file = file;
      this.places = new NumberColumn(places, places.length);
    }

    @Override
    public BytesRef binaryValue() throws IOException {
      file.seek(places.longValue());
      int length = file.readVInt();
      record.grow(length);
      record.setLength(length);
      file.readBytes(record.bytes(), 0, length);
      return record.get();
    }

    @Override
    public int docID() {
      return places.docID();
    }

    @Override
    public int nextDoc() {
      return places.nextDoc();
    }

    @Override
    public int advance(int target) {
      return places.advance(target);
    }

    @Override
    public boolean advanceExact(int target) {
      throw DraftReader.notForMerging();
    }

    @Override
    public long cost() {
      return places.cost();
    }
  }

  /** The distinct terms of each document that has any. */
  static final class TermColumn extends SortedSetDocValues {
    private final FieldValues values;
    private final BytesRef term = new BytesRef();
    private int[] distinct = new int[1];
    private int count;
    private int next;
    private int doc = -1;

    TermColumn(FieldValues values) {
      this.values = values;
    }

    @Override
    public int advance(int target) {
      int[] starts = values.starts;
      for (doc = target; doc < values.documents(); doc++) {
        if (starts[doc] < starts[doc + 1]) {
          read(starts[doc], starts[doc + 1] - starts[doc]);
          return doc;
        }
      }
      doc = NO_MORE_DOCS;
      return doc;
    }

    private void read(int start, int length) {
      next = 0;
      count = 1;
      distinct[0] = values.numbers[start];
      if (length > 1) {
        distinct = ArrayUtil.grow(distinct, length);
        System.arraycopy(values.numbers, start, distinct, 0, length);
        Arrays.sort(distinct, 0, length);
        for (int i = 1; i < length; i++) {
          if (distinct[i] != distinct[count - 1]) {
            distinct[count++] = distinct[i];
          }
        }
      }
    }

    @Override
    public int nextDoc() {
      return advance(doc + 1);
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int docValueCount() {
      return count;
    }

    @Override
    @SuppressWarnings("deprecation") // Lucene 9 still ends some of its own loops by it.
    public long nextOrd() {
      return next < count ? distinct[next++] : NO_MORE_ORDS;
    }

    @Override
    public BytesRef lookupOrd(long number) {
      return values.terms.get((int) number, term);
    }

    @Override
    public long getValueCount() {
      return values.terms.size();
    }

    @Override
    public boolean advanceExact(int target) {
      throw DraftReader.notForMerging();
    }

    @Override
    public long cost() {
      return values.documents();
    }
  }
}
