package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.OrdinalMap;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.LongValues;
import org.apache.lucene.util.packed.PackedInts;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.folder.Memo;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * What counting one facet needs to know of a commit. Its values are numbered in byte order across
 * all segments, so that only the few that are shown need ever be read. Its sets of values are
 * numbered as each segment's {@link ValueSets} are: none, each value alone, then the mixtures.
 * Thread-safe.
 */
final class FacetTable {

  /** Reading a value unpacks a block of them, so up to this many that were shown are kept. */
  private static final int MOST_KEPT = 20_000;

  private final String column;
  private final List<LeafReaderContext> leaves;
  private final OrdinalMap ordinals;
  private final List<ValueSets> bySegment = new ArrayList<>();

  /** For each segment, what its sets are called here. */
  private final List<int[]> renumbered = new ArrayList<>();

  private final List<int[]> mixtures = new ArrayList<>();
  private final Map<Integer, String> shown = new ConcurrentHashMap<>();

  private FacetTable(OpenCommit commit, Field facet) throws IOException {
    column = LuceneLayout.column(facet);
    leaves = commit.reader().leaves();
    SortedSetDocValues[] columns = new SortedSetDocValues[leaves.size()];
    for (LeafReaderContext leaf : leaves) {
      columns[leaf.ord] = DocValues.getSortedSet(leaf.reader(), column);
      bySegment.add(setsIn(leaf, columns[leaf.ord], commit.memo(leaf)));
    }
    ordinals = OrdinalMap.build(null, columns, PackedInts.FAST);
    for (LeafReaderContext leaf : leaves) {
      renumbered.add(renumber(bySegment.get(leaf.ord), ordinals.getGlobalOrds(leaf.ord)));
    }
  }

  /** Made on first use; a segment's part of it outlasts the commit. */
  static FacetTable of(OpenCommit commit, Field facet, Deadline deadline) throws IOException {
    return commit
        .memo()
        .get(FacetTable.class, facet.name(), deadline, () -> new FacetTable(commit, facet));
  }

  private ValueSets setsIn(LeafReaderContext leaf, SortedSetDocValues values, Memo memo)
      throws IOException {
    PackedColumns room = memo.get(PackedColumns.class, "", Deadline.NONE, PackedColumns::new);
    return memo.get(
        ValueSets.class,
        column,
        Deadline.NONE,
        () -> ValueSets.read(values, LuceneLayout.records(leaf.reader()), room));
  }

  private int[] renumber(ValueSets sets, LongValues valueNumbers) {
    int[] numbers = new int[1 + sets.values() + sets.mixtures().size()];
    int next = 1;
    for (int ordinal = 0; ordinal < sets.values(); ordinal++) {
      numbers[next++] = setOf((int) valueNumbers.get(ordinal));
    }
    for (IntsRef mixture : sets.mixtures()) {
      numbers[next++] = setCount();
      mixtures.add(Arrays.stream(mixture.ints).map(one -> (int) valueNumbers.get(one)).toArray());
    }
    return numbers;
  }

  int valueCount() {
    return (int) ordinals.getValueCount();
  }

  int setCount() {
    return 1 + valueCount() + mixtures.size();
  }

  /** The set that holds this value alone. */
  static int setOf(int value) {
    return value + 1;
  }

  int setOfRecord(int segment, int doc) {
    return renumbered.get(segment)[bySegment.get(segment).numbers().numberOf(doc)];
  }

  /** Counts the sets of the first so many of a segment's records. */
  void count(int segment, int[] docs, int length, SparseCounts bySet, int[] spare) {
    bySegment.get(segment).numbers().count(docs, length, renumbered.get(segment), bySet, spare);
  }

  void forEachValue(int set, IntConsumer visitor) {
    if (set > valueCount()) {
      for (int value : mixtures.get(set - valueCount() - 1)) {
        visitor.accept(value);
      }
    } else if (set > 0) {
      visitor.accept(set - 1);
    }
  }

  /** The values of these numbers. */
  List<String> values(int[] numbers) throws IOException {
    SortedSetDocValues[] columns = new SortedSetDocValues[leaves.size()];
    List<String> values = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      String value = shown.get(number);
      if (value == null) {
        int segment = ordinals.getFirstSegmentNumber(number);
        if (columns[segment] == null) {
          columns[segment] = DocValues.getSortedSet(leaves.get(segment).reader(), column);
        }
        value = columns[segment].lookupOrd(ordinals.getFirstSegmentOrd(number)).utf8ToString();
        if (shown.size() < MOST_KEPT) {
          shown.put(number, value);
        }
      }
      values.add(value);
    }
    return values;
  }
}
