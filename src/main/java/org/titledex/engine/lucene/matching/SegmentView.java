package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.folder.OpenCommit;

/** One thread's view of a segment. It keeps Lucene's cursors, which are costly to make. */
public final class SegmentView {
  private final LeafReaderContext context;
  private final LeafReader reader;
  private final @Nullable Bits live;
  private final Deadline deadline;
  private final Map<String, TermsEnum> dictionaries = new HashMap<>();
  private @Nullable PostingsEnum postings;
  private @Nullable NumericDocValues ranks;
  private @Nullable NumericDocValues groups;
  private @Nullable BinaryDocValues records;

  private SegmentView(LeafReaderContext context, Deadline deadline) {
    this.context = context;
    this.reader = context.reader();
    this.live = reader.getLiveDocs();
    this.deadline = deadline;
  }

  /** A view of each of a commit's segments. */
  public static List<SegmentView> all(OpenCommit commit, Deadline deadline) {
    List<SegmentView> views = new ArrayList<>();
    for (LeafReaderContext leaf : commit.reader().leaves()) {
      views.add(new SegmentView(leaf, deadline));
    }
    return views;
  }

  public LeafReaderContext context() {
    return context;
  }

  public LeafReader reader() {
    return reader;
  }

  public Deadline deadline() {
    return deadline;
  }

  public boolean hasDeletions() {
    return live != null;
  }

  public boolean isLive(int doc) {
    return live == null || live.get(doc);
  }

  /** Drops the deleted from the first so many of these documents, and tells how many are left. */
  int keepLive(int[] docs, int length) {
    if (live == null) {
      return length;
    }
    int kept = 0;
    for (int i = 0; i < length; i++) {
      docs[kept] = docs[i];
      kept += live.get(docs[i]) ? 1 : 0;
    }
    return kept;
  }

  /** The shared cursor over a field's terms, wherever it was left; null if there are none. */
  public @Nullable TermsEnum dictionary(Field field) throws IOException {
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

  /** The documents of the term that a cursor stands on, until the next call. */
  PostingsEnum passingPostings(TermsEnum at) throws IOException {
    postings = at.postings(postings, PostingsEnum.NONE);
    return postings;
  }

  public long rank(int doc) throws IOException {
    if (ranks == null || ranks.docID() > doc) {
      ranks = DocValues.getNumeric(reader, LuceneLayout.RANK);
    }
    ranks.advanceExact(doc);
    return ranks.longValue();
  }

  public long group(int doc) throws IOException {
    if (groups == null || groups.docID() > doc) {
      groups = DocValues.getNumeric(reader, LuceneLayout.GROUP);
    }
    groups.advanceExact(doc);
    return groups.longValue();
  }

  /** The first document of a higher rank than this, or the number of documents. */
  public int firstAfter(long rank) throws IOException {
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
  public BytesRef record(int doc) throws IOException {
    if (records == null || records.docID() > doc) {
      records = DocValues.getBinary(reader, LuceneLayout.RECORD);
    }
    records.advanceExact(doc);
    return BytesRef.deepCopyOf(records.binaryValue());
  }
}
