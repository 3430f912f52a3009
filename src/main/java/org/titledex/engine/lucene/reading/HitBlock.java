package org.titledex.engine.lucene.reading;

import java.io.IOException;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.matching.SegmentHits;

/**
 * Some hits of one segment, with their groups. Memory serves many reads at once if no branch waits
 * for them, so what is known of hits is fetched a block at a time. For one thread.
 */
final class HitBlock {

  static final int SIZE = 256;

  final int[] docs = new int[SIZE];
  final int[] groups = new int[SIZE];
  int length;

  private final GroupTable table;

  HitBlock(GroupTable table) {
    this.table = table;
  }

  /** Takes the next hits, and tells whether there were any. */
  boolean fill(SegmentHits hits, long most) throws IOException {
    length = hits.next(docs, (int) Math.min(most, SIZE));
    table.fetch(hits.segment().context().ord, docs, length, groups);
    return length > 0;
  }

  boolean fill(SegmentHits hits) throws IOException {
    return fill(hits, SIZE);
  }
}
