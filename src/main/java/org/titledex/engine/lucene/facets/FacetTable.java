package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.OrdinalMap;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.packed.PackedInts;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * What counting one facet needs to know of a commit. Its values are numbered in byte order across
 * all segments, so that only the few that are shown need ever be read. Thread-safe.
 */
record FacetTable(
    String column,
    List<LeafReaderContext> leaves,
    List<ValueSets> sets,
    OrdinalMap ordinals,
    Map<Integer, String> shown) {
  /** Reading a value unpacks a block of them, so up to this many that were shown are kept. */
  private static final int MOST_KEPT = 20_000;

  /** Made on first use; a segment's part of it outlasts the commit. */
  static FacetTable of(OpenCommit commit, Field facet) throws IOException {
    return commit.memo().get(FacetTable.class, facet.name(), () -> make(commit, facet));
  }

  private static FacetTable make(OpenCommit commit, Field facet) throws IOException {
    String column = LuceneLayout.column(facet);
    List<LeafReaderContext> leaves = commit.reader().leaves();
    List<ValueSets> sets = new ArrayList<>();
    SortedSetDocValues[] columns = new SortedSetDocValues[leaves.size()];
    for (LeafReaderContext leaf : leaves) {
      SortedSetDocValues values = DocValues.getSortedSet(leaf.reader(), column);
      columns[leaf.ord] = values;
      sets.add(
          commit
              .memo(leaf)
              .get(
                  ValueSets.class,
                  column,
                  () -> new ValueSets(values, leaf.reader().getDocCount(Document.GROUP.name()))));
    }
    return new FacetTable(
        column,
        leaves,
        sets,
        OrdinalMap.build(null, columns, PackedInts.FAST),
        new ConcurrentHashMap<>());
  }

  int size() {
    return (int) ordinals.getValueCount();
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
