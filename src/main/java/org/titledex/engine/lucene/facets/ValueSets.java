package org.titledex.engine.lucene.facets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.IntsRef;

/**
 * One segment's values of a facet, as a single number for each record.
 *
 * <p>If the languages are de, en and fr, then 0 is no language, 1 to 3 are each of them alone, and
 * the numbers from 4 on go to the mixtures that occur, such as de with en. The numbers lie in a
 * plain array of the narrowest type that holds them, from which the processor can fetch many at
 * once; if all records have the same, there is no array.
 */
final class ValueSets {
  private interface SetFetcher {
    void fetch(int[] docs, int length, int[] sets);
  }

  private final int values;
  private final List<IntsRef> mixtures = new ArrayList<>();
  private final SetFetcher fetcher;

  ValueSets(SortedSetDocValues column, int records) throws IOException {
    values = (int) column.getValueCount();
    int[] numbers = new int[records];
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
      if (known.putIfAbsent(mixture, size()) == null) {
        mixtures.add(mixture);
      }
      numbers[column.docID()] = known.getOrDefault(mixture, 0);
    }
    int first = records == 0 ? 0 : numbers[0];
    if (Arrays.stream(numbers).allMatch(number -> number == first)) {
      fetcher = (docs, length, sets) -> Arrays.fill(sets, 0, length, first);
    } else {
      fetcher =
          size() <= 1 << Byte.SIZE
              ? inBytes(numbers)
              : size() <= 1 << Character.SIZE ? inChars(numbers) : inInts(numbers);
    }
  }

  private static SetFetcher inBytes(int[] numbers) {
    byte[] narrow = new byte[numbers.length];
    for (int doc = 0; doc < narrow.length; doc++) {
      narrow[doc] = (byte) numbers[doc];
    }
    return (docs, length, sets) -> {
      for (int i = 0; i < length; i++) {
        sets[i] = Byte.toUnsignedInt(narrow[docs[i]]);
      }
    };
  }

  private static SetFetcher inChars(int[] numbers) {
    char[] narrow = new char[numbers.length];
    for (int doc = 0; doc < narrow.length; doc++) {
      narrow[doc] = (char) numbers[doc];
    }
    return (docs, length, sets) -> {
      for (int i = 0; i < length; i++) {
        sets[i] = narrow[docs[i]];
      }
    };
  }

  private static SetFetcher inInts(int[] numbers) {
    return (docs, length, sets) -> {
      for (int i = 0; i < length; i++) {
        sets[i] = numbers[docs[i]];
      }
    };
  }

  /** How many numbers there are. */
  int size() {
    return 1 + values + mixtures.size();
  }

  /** Puts the numbers of the first so many of these records in {@code sets}. */
  void fetch(int[] docs, int length, int[] sets) {
    fetcher.fetch(docs, length, sets);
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
