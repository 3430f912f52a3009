package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.IntsRef;
import org.titledex.engine.lucene.facets.PackedColumns.PackedColumn;

/**
 * One segment's values of a facet, as a single number for each record. If the languages are de, en
 * and fr, then 0 is no language, 1 to 3 are each of them alone, and the numbers from 4 on go to the
 * mixtures that occur, such as de with en.
 *
 * @param values how many distinct values there are
 * @param mixtures the ordinals of the values in each
 */
record ValueSets(int values, List<IntsRef> mixtures, PackedColumn numbers) {

  static ValueSets read(SortedSetDocValues column, int records, PackedColumns room)
      throws IOException {
    int values = (int) column.getValueCount();
    int[] numbers = new int[records];
    List<IntsRef> mixtures = new ArrayList<>();
    Map<IntsRef, Integer> known = new HashMap<>();
    while (column.nextDoc() < records) {
      int count = column.docValueCount();
      if (count == 1) {
        numbers[column.docID()] = (int) column.nextOrd() + 1;
        continue;
      }
      IntsRef mixture = new IntsRef(new int[count], 0, count);
      for (int i = 0; i < count; i++) {
        mixture.ints[i] = (int) column.nextOrd();
      }
      if (known.putIfAbsent(mixture, 1 + values + mixtures.size()) == null) {
        mixtures.add(mixture);
      }
      numbers[column.docID()] = known.getOrDefault(mixture, 0);
    }
    return new ValueSets(values, mixtures, room.add(numbers));
  }
}
