package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot.Place;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.matching.SegmentHits;
import org.titledex.engine.lucene.matching.SegmentView;

/**
 * Which records come first when the whole catalog is sorted by a field. That depends on no query
 * and takes a pass over every record, so it is found once for each commit. At a million that is 0.1
 * ms a page in place of 10.
 */
record CatalogOrder(List<FiledDocument> first, long total) {
  private static final int KEPT = 2000;

  record FiledDocument(int segment, int doc, Place place) {}

  static CatalogOrder of(OpenCommit commit, Field by, GroupTable groups, Deadline deadline)
      throws IOException {
    String name = by.name() + (groups.isEmpty() ? "" : " grouped");
    return commit.memo().get(CatalogOrder.class, name, deadline, () -> find(commit, by, groups));
  }

  /** Without a time limit, which could keep it from ever being found. */
  private static CatalogOrder find(OpenCommit commit, Field by, GroupTable groups)
      throws IOException {
    FirstByKey sorter = new FirstByKey(commit, by, groups, null, KEPT);
    for (SegmentHits hits : SegmentHits.everyRecord(SegmentView.all(commit, Deadline.NONE))) {
      sorter.add(hits);
    }
    return new CatalogOrder(
        sorter.first().stream()
            .map(
                hit ->
                    new FiledDocument(
                        hit.segment().context().ord,
                        hit.doc(),
                        new Place(hit.sortKey(), hit.rank())))
            .toList(),
        sorter.total());
  }

  /** The records after a place; null if they lie further on than was kept. */
  @Nullable List<UnreadRecord> page(List<SegmentView> segments, @Nullable Place after, int limit) {
    int from = 0;
    while (after != null && from < first.size() && !isAfter(first.get(from).place(), after)) {
      from++;
    }
    if (limit > first.size() - from && first.size() < total) {
      return null;
    }
    return first.subList(from, from + Math.min(limit, first.size() - from)).stream()
        .map(
            one ->
                new UnreadRecord(
                    segments.get(one.segment()),
                    one.doc(),
                    one.place().rank(),
                    one.place().sortKey()))
        .toList();
  }

  private static boolean isAfter(Place one, Place other) {
    int byKey = one.sortKey().compareTo(other.sortKey());
    return byKey > 0 || (byKey == 0 && one.rank() > other.rank());
  }
}
