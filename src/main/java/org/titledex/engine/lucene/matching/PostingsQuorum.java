package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;

/**
 * The documents that are in at least so many of several lists.
 *
 * <p>Say that three are needed, and the lists stand at 4, 9, 70 and 85. Nothing before 70 can be in
 * three of them, so the shorter of the two that lag skips there. If it lands on 90, the lists stand
 * at 9, 70, 85 and 90, and the next to try is 85. A long list thus moves only when short ones
 * agree.
 */
final class PostingsQuorum extends DocIdSetIterator {
  private record Voter(DocIdSetIterator list, long cost) {}

  private final int needed;
  private final long cost;
  private final Deadline deadline;

  /** In the order of the documents at which they stand, which {@link #docs} holds. */
  private final Voter[] voters;

  private final int[] docs;
  private int doc = -1;
  private long steps;

  private PostingsQuorum(int needed, List<SegmentCandidates> parts, long cost, Deadline deadline)
      throws IOException {
    this.needed = needed;
    this.cost = cost;
    this.deadline = deadline;
    voters = new Voter[parts.size()];
    docs = new int[parts.size()];
    for (int i = 0; i < voters.length; i++) {
      voters[i] = new Voter(parts.get(i).open(), parts.get(i).cost());
      docs[i] = -1;
    }
  }

  static @Nullable SegmentCandidates of(
      int needed, List<SegmentCandidates> parts, Deadline deadline) {
    if (needed == 1) {
      return Iterators.union(parts);
    } else if (needed > parts.size()) {
      return null;
    }
    // Every hit is in one of the shortest lists.
    long cost =
        parts.stream()
            .mapToLong(SegmentCandidates::cost)
            .sorted()
            .limit(parts.size() - needed + 1L)
            .sum();
    return new SegmentCandidates(
        cost,
        () ->
            needed == parts.size()
                ? Iterators.intersection(parts)
                : new PostingsQuorum(needed, parts, cost, deadline));
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    for (doc = target; ; deadline.check(steps++)) {
      doc = Math.max(doc, docs[needed - 1]);
      int lagging = 0;
      int shortest = 0;
      for (; lagging < docs.length && docs[lagging] < doc; lagging++) {
        shortest = voters[lagging].cost() < voters[shortest].cost() ? lagging : shortest;
      }
      int last = lagging + needed - 1;
      if (doc == NO_MORE_DOCS || (last < docs.length && docs[last] == doc)) {
        return doc;
      }
      skip(shortest);
    }
  }

  private void skip(int place) throws IOException {
    Voter voter = voters[place];
    int landed = voter.list().advance(doc);
    int at = place;
    for (; at + 1 < docs.length && docs[at + 1] < landed; at++) {
      voters[at] = voters[at + 1];
      docs[at] = docs[at + 1];
    }
    voters[at] = voter;
    docs[at] = landed;
  }

  @Override
  public long cost() {
    return cost;
  }
}
