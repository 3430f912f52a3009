package org.titledex.engine.lucene.writing;

import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A field's terms in order, each with its documents, to be read once by Lucene's codec. */
final class FieldPostings extends BaseTermsEnum {
  private final DistinctTerms terms;

  /** For each occurrence its document and, in a field of phrases, its position. */
  private final int[] occurrences;

  private final int width;

  /** Where each term's occurrences end. */
  private final int[] ends;

  private final BytesRef term = new BytesRef();
  private final TermDocuments documents = new TermDocuments();
  private int number = -1;

  FieldPostings(FieldValues values) {
    terms = values.terms;
    width = values.phrases ? 2 : 1;
    ends = new int[terms.size()];
    for (int counted : values.numbers) {
      if (counted != FieldValues.GAP) {
        ends[counted] += width;
      }
    }
    int total = 0;
    for (int i = 0; i < ends.length; i++) {
      total += ends[i];
      ends[i] = total - ends[i];
    }
    occurrences = new int[total];
    for (int doc = 0; doc < values.documents(); doc++) {
      for (int i = values.starts[doc]; i < values.starts[doc + 1]; i++) {
        int found = values.numbers[i];
        if (found != FieldValues.GAP) {
          occurrences[ends[found]++] = doc;
          if (values.phrases) {
            occurrences[ends[found]++] = i - values.starts[doc];
          }
        }
      }
    }
  }

  /** The documents of each term in turn, for a field that is not of phrases. */
  int[] all() {
    return occurrences;
  }

  @Override
  public @Nullable BytesRef next() {
    return ++number < terms.size() ? terms.get(number, term) : null;
  }

  @Override
  public BytesRef term() {
    return term;
  }

  @Override
  public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
    documents.doc = -1;
    documents.next = number == 0 ? 0 : ends[number - 1];
    documents.end = ends[number];
    return documents;
  }

  @Override
  public SeekStatus seekCeil(BytesRef text) {
    throw DraftReader.notForMerging();
  }

  @Override
  public void seekExact(long ord) {
    throw DraftReader.notForMerging();
  }

  @Override
  public long ord() {
    return number;
  }

  @Override
  public int docFreq() {
    throw DraftReader.notForMerging();
  }

  @Override
  public long totalTermFreq() {
    throw DraftReader.notForMerging();
  }

  @Override
  public ImpactsEnum impacts(int flags) {
    throw DraftReader.notForMerging();
  }

  private final class TermDocuments extends PostingsEnum {
    private int doc;
    private int at;
    private int next;
    private int end;
    private int frequency;

    @Override
    public int nextDoc() {
      at = next;
      doc = at < end ? occurrences[at] : NO_MORE_DOCS;
      for (frequency = 0; next < end && occurrences[next] == doc; next += width) {
        frequency++;
      }
      return doc;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int freq() {
      return frequency;
    }

    @Override
    public int nextPosition() {
      at += width;
      return occurrences[at - 1];
    }

    @Override
    public int startOffset() {
      return -1;
    }

    @Override
    public int endOffset() {
      return -1;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }

    @Override
    public int advance(int target) {
      throw DraftReader.notForMerging();
    }

    @Override
    public long cost() {
      return (long) end - next;
    }
  }
}
