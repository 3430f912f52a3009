package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.packed.GrowableWriter;
import org.apache.lucene.util.packed.PackedInts;

/**
 * One segment's values of a facet, as a single number for each document, a few bits wide.
 *
 * <p>If the languages are de, en and fr, then 0 is no language, 1 to 3 are each of them alone, and
 * the numbers from 4 on go to the mixtures that occur, such as de with en.
 */
final class ValueSets {
  private final int values;
  private final List<IntsRef> mixtures = new ArrayList<>();
  private final PackedInts.Reader sets;

  ValueSets(SortedSetDocValues column, int documents) throws IOException {
    values = (int) column.getValueCount();
    GrowableWriter numbers =
        new GrowableWriter(PackedInts.bitsRequired(values), documents, PackedInts.COMPACT);
    Map<IntsRef, Integer> known = new HashMap<>();
    while (column.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      int count = column.docValueCount();
      if (count == 1) {
        numbers.set(column.docID(), column.nextOrd() + 1);
        continue;
      }
      IntsRef mixture = new IntsRef(new int[count], 0, count);
      for (int i = 0; i < count; i++) {
        mixture.ints[i] = (int) column.nextOrd();
      }
      if (known.putIfAbsent(mixture, size()) == null) {
        mixtures.add(mixture);
      }
      numbers.set(column.docID(), known.getOrDefault(mixture, 0));
    }
    sets = numbers.getMutable();
  }

  /** How many numbers there are. */
  int size() {
    return 1 + values + mixtures.size();
  }

  int of(int doc) {
    return (int) sets.get(doc);
  }

  /** Gives the segment's ordinal of each value in a set. */
  void forEachValue(int set, IntConsumer visitor) {
    if (set > values) {
      for (int ordinal : mixtures.get(set - values - 1).ints) {
        visitor.accept(ordinal);
      }
    } else if (set > 0) {
      visitor.accept(set - 1);
    }
  }
}
