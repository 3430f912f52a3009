package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;

/** One thread's view of a segment. It keeps Lucene's cursors, which are costly to make. */
final class SegmentView {
  private final LeafReaderContext context;
  private final LeafReader reader;
  private final @Nullable Bits live;
  private final Deadline deadline;
  private final Map<String, TermsEnum> dictionaries = new HashMap<>();
  private @Nullable NumericDocValues ranks;
  private @Nullable NumericDocValues groups;
  private @Nullable BinaryDocValues records;

  SegmentView(LeafReaderContext context, Deadline deadline) {
    this.context = context;
    this.reader = context.reader();
    this.live = reader.getLiveDocs();
    this.deadline = deadline;
  }

  LeafReaderContext context() {
    return context;
  }

  LeafReader reader() {
    return reader;
  }

  Deadline deadline() {
    return deadline;
  }

  boolean hasDeletions() {
    return live != null;
  }

  boolean isLive(int doc) {
    return live == null || live.get(doc);
  }

  /** The shared cursor over a field's terms, wherever it was left; null if there are none. */
  @Nullable TermsEnum dictionary(Field field) throws IOException {
    TermsEnum dictionary = dictionaries.get(field.name());
    if (dictionary == null) {
      Terms terms = reader.terms(field.name());
      if (terms == null) {
        return null;
      }
      dictionary = terms.iterator();
      dictionaries.put(field.name(), dictionary);
    }
    return dictionary;
  }

  long rank(int doc) throws IOException {
    if (ranks == null || ranks.docID() > doc) {
      ranks = DocValues.getNumeric(reader, LuceneLayout.RANK);
    }
    ranks.advanceExact(doc);
    return ranks.longValue();
  }

  long group(int doc) throws IOException {
    if (groups == null || groups.docID() > doc) {
      groups = DocValues.getNumeric(reader, LuceneLayout.GROUP);
    }
    groups.advanceExact(doc);
    return groups.longValue();
  }

  /** The first document of a higher rank than this, or the number of documents. */
  int firstAfter(long rank) throws IOException {
    int low = 0;
    int high = rank < 0 ? 0 : reader.maxDoc();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rank(middle) <= rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A copy of a document's record; empty if it has none. */
  BytesRef record(int doc) throws IOException {
    if (records == null || records.docID() > doc) {
      records = DocValues.getBinary(reader, LuceneLayout.RECORD);
    }
    records.advanceExact(doc);
    return BytesRef.deepCopyOf(records.binaryValue());
  }
}
