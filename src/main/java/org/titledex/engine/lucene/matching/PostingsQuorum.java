package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
    long[] costs = new long[parts.size()];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = parts.get(i).cost();
    }
    Arrays.sort(costs);
    long sum = 0;
    for (int i = 0; i <= costs.length - needed; i++) {
      sum += costs[i];
    }
    long cost = sum;
    return needed == parts.size()
        ? new SegmentCandidates(cost, () -> Iterators.intersection(parts))
        : new SegmentCandidates(
            cost,
            () -> new PostingsQuorum(needed, parts, cost, deadline),
            () -> counting(needed, parts, deadline));
  }

  /**
   * Only counts the lists that have each document asked about, and never looks for the next.
   * Without it a citation takes 1.4 times as long.
   */
  private static DocIdSetIterator counting(
      int needed, List<SegmentCandidates> parts, Deadline deadline) throws IOException {
    DocIdSetIterator[] lists = new DocIdSetIterator[parts.size()];
    List<SegmentCandidates> shortestFirst = new ArrayList<>(parts);
    shortestFirst.sort(Comparator.comparingLong(SegmentCandidates::cost));
    for (int i = 0; i < lists.length; i++) {
      lists[i] = shortestFirst.get(i).open();
    }
    return Iterators.filtered(
        DocIdSetIterator.all(NO_MORE_DOCS),
        doc -> {
          int having = 0;
          for (int i = 0; having < needed && having + lists.length - i >= needed; i++) {
            having += Iterators.contains(lists[i], doc) ? 1 : 0;
          }
          return having >= needed;
        },
        deadline);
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
