package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.OrdinalMap;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.packed.PackedInts;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * What counting one facet needs to know of a commit. Its values are numbered in byte order across
 * all segments, so that only the few that are shown need ever be read. Thread-safe.
 */
record FacetTable(
    String column, List<LeafReaderContext> leaves, List<ValueSets> sets, OrdinalMap ordinals) {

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
              .get(ValueSets.class, column, () -> new ValueSets(values, leaf.reader().maxDoc())));
    }
    return new FacetTable(column, leaves, sets, OrdinalMap.build(null, columns, PackedInts.FAST));
  }

  int size() {
    return (int) ordinals.getValueCount();
  }

  /** The values of these numbers. */
  List<String> values(int[] numbers) throws IOException {
    SortedSetDocValues[] columns = new SortedSetDocValues[leaves.size()];
    List<String> values = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      int segment = ordinals.getFirstSegmentNumber(number);
      if (columns[segment] == null) {
        columns[segment] = DocValues.getSortedSet(leaves.get(segment).reader(), column);
      }
      values.add(columns[segment].lookupOrd(ordinals.getFirstSegmentOrd(number)).utf8ToString());
    }
    return values;
  }
}
