package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;

/** Passes a list on, and hands over a copy of it if it turns out short and is read to its end. */
final class ListRecorder extends DocIdSetIterator {

  private static final int LONGEST = 1024;

  private final DocIdSetIterator list;
  private final Consumer<DocList> receiver;
  private int[] docs = {};
  private int size;
  private boolean whole = true;

  ListRecorder(DocIdSetIterator list, Consumer<DocList> receiver) {
    this.list = list;
    this.receiver = receiver;
  }

  @Override
  public int nextDoc() throws IOException {
    int doc = list.nextDoc();
    whole &= size < LONGEST;
    if (whole && doc == NO_MORE_DOCS) {
      receiver.accept(DocList.of(docs, size));
    } else if (whole) {
      docs = ArrayUtil.grow(docs, size + 1);
      docs[size++] = doc;
    }
    return doc;
  }

  @Override
  public int advance(int target) throws IOException {
    whole = false;
    return list.advance(target);
  }

  @Override
  public int docID() {
    return list.docID();
  }

  @Override
  public long cost() {
    return list.cost();
  }
}
