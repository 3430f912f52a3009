package org.titledex.engine.lucene.facets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.titledex.engine.lucene.facets.PackedColumns.PackedColumn;

class PackedColumnsTest {
  private static final int RECORDS = 300;

  @Test
  void columnsOfAnyWidthKeepTheirNumbersWhileOthersAreAdded() {
    Random random = new Random(1);
    PackedColumns room = new PackedColumns();
    List<int[]> given = new ArrayList<>();
    List<PackedColumn> packed = new ArrayList<>();
    for (int bits : new int[] {0, 17, 5, 10, 0, 1, 30, 2, 3, 16, 16, 0}) {
      int least = random.nextInt(9);
      given.add(random.ints(RECORDS, least, least + (1 << bits)).toArray());
      packed.add(room.add(given.get(given.size() - 1)));
    }
    for (int i = 0; i < given.size(); i++) {
      assertThat(IntStream.range(0, RECORDS).map(packed.get(i)::numberOf).toArray())
          .isEqualTo(given.get(i));
    }
  }
}
