package org.titledex.engine.lucene.groups;

import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.titledex.engine.Deadline;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * Numbers the groups of one commit that have two records or more, from 1. Most records are alone,
 * and for them grouping costs one look at an array. Thread-safe.
 *
 * <pre>
 * group of each document   71  40  71  13  95  40  40
 * shared                   40  71            sizes   3  2
 * number of each document   2   1   2   0   0   1   1
 * </pre>
 */
public final class GroupTable {
  /** The number of a record that is alone in its group. */
  public static final int ALONE = 0;

  /** Takes every record to be alone. */
  public static final GroupTable UNGROUPED = new GroupTable(new long[0], new int[0][]);

  private interface GroupVisitor {
    void visit(int doc, long group);
  }

  private final long[] shared;
  private final int[] sizes;

  /** By segment and document; an array ends at its last record that is not alone. */
  private final int[][] numbers;

  private GroupTable(long[] shared, int[][] numbers) {
    this.shared = shared;
    this.numbers = numbers;
    sizes = new int[shared.length + 1];
    for (int[] segment : numbers) {
      for (int number : segment) {
        sizes[number]++;
      }
    }
  }

  /** Made on first use. */
  public static GroupTable of(OpenCommit commit, Deadline deadline) throws IOException {
    return commit.memo().get(GroupTable.class, "", deadline, () -> make(commit.reader().leaves()));
  }

  private static GroupTable make(List<LeafReaderContext> leaves) throws IOException {
    long[] shared = sharedGroups(leaves);
    int[][] numbers = new int[leaves.size()][0];
    for (LeafReaderContext leaf : leaves) {
      forEachRecord(
          leaf,
          (doc, group) -> {
            int place = Arrays.binarySearch(shared, group);
            if (place >= 0) {
              numbers[leaf.ord] = ArrayUtil.grow(numbers[leaf.ord], doc + 1);
              numbers[leaf.ord][doc] = place + 1;
            }
          });
    }
    return new GroupTable(shared, numbers);
  }

  private static long[] sharedGroups(List<LeafReaderContext> leaves) throws IOException {
    long records = 0;
    for (LeafReaderContext leaf : leaves) {
      records += LuceneLayout.records(leaf.reader());
    }
    LongBuffer live = LongBuffer.allocate(Math.toIntExact(records));
    for (LeafReaderContext leaf : leaves) {
      forEachRecord(leaf, (doc, group) -> live.put(group));
    }
    long[] all = live.array();
    Arrays.sort(all, 0, live.position());
    LongStream.Builder shared = LongStream.builder();
    for (int i = 1; i < live.position(); i++) {
      if (all[i] == all[i - 1] && (i == 1 || all[i] != all[i - 2])) {
        shared.add(all[i]);
      }
    }
    return shared.build().toArray();
  }

  private static void forEachRecord(LeafReaderContext leaf, GroupVisitor visitor)
      throws IOException {
    NumericDocValues groups = DocValues.getNumeric(leaf.reader(), LuceneLayout.GROUP);
    Bits live = leaf.reader().getLiveDocs();
    for (int doc = groups.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = groups.nextDoc()) {
      if (live == null || live.get(doc)) {
        visitor.visit(doc, groups.longValue());
      }
    }
  }

  /** The number of a document's group, or {@link #ALONE}. */
  public int numberOf(int segment, int doc) {
    return segment < numbers.length && doc < numbers[segment].length
        ? numbers[segment][doc]
        : ALONE;
  }

  /** The same for the first so many of these documents. */
  public void fetch(int segment, int[] docs, int length, int[] into) {
    int[] known = segment < numbers.length ? numbers[segment] : new int[0];
    for (int i = 0; i < length; i++) {
      into[i] = docs[i] < known.length ? known[docs[i]] : ALONE;
    }
  }

  /** How many records a group has that has any. */
  public int sizeOf(long group) {
    int place = Arrays.binarySearch(shared, group);
    return place < 0 ? 1 : sizes[place + 1];
  }

  /** Whether every record is alone. */
  public boolean isEmpty() {
    return shared.length == 0;
  }

  int highestNumber() {
    return shared.length;
  }
}
