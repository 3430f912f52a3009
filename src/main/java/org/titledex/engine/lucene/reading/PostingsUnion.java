package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** The documents that are in any of several lists, which are kept as a heap by their next one. */
final class PostingsUnion extends DocIdSetIterator {
  private final DocIdSetIterator[] heap;
  private final int[] docs;
  private final long cost;

  private PostingsUnion(List<SegmentCandidates> parts, long cost) throws IOException {
    this.heap = new DocIdSetIterator[parts.size()];
    this.docs = new int[parts.size()];
    this.cost = cost;
    for (int i = 0; i < heap.length; i++) {
      heap[i] = parts.get(i).open();
      docs[i] = -1;
    }
  }

  static @Nullable SegmentCandidates of(List<SegmentCandidates> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? null : parts.get(0);
    }
    long sum = 0;
    for (SegmentCandidates part : parts) {
      sum += part.cost();
    }
    long cost = sum;
    return new SegmentCandidates(cost, () -> new PostingsUnion(parts, cost));
  }

  @Override
  public int docID() {
    return docs[0];
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(docs[0] + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    while (docs[0] < target) {
      DocIdSetIterator top = heap[0];
      sink(top, docs[0] + 1 == target ? top.nextDoc() : top.advance(target));
    }
    return docs[0];
  }

  private void sink(DocIdSetIterator list, int doc) {
    int at = 0;
    for (int child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && docs[child + 1] < docs[child]) {
        child++;
      }
      if (docs[child] >= doc) {
        break;
      }
      heap[at] = heap[child];
      docs[at] = docs[child];
      at = child;
    }
    heap[at] = list;
    docs[at] = doc;
  }

  @Override
  public long cost() {
    return cost;
  }
}
