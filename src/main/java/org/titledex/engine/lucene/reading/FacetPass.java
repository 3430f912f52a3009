package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.facets.FacetCounts;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.groups.SharedHits;
import org.titledex.engine.lucene.matching.SegmentHits;
import org.titledex.engine.lucene.matching.SegmentView;

/** Counts any number of facets in one pass over the hits. */
record FacetPass(
    OpenCommit commit, GroupTable groups, List<Field> facets, int limit, Deadline deadline) {

  private record CatalogTotals(Map<String, Long> counts) {}

  Map<Field, Map<String, Long>> over(List<SegmentHits> segments) throws IOException {
    List<FacetCounts> counts = new ArrayList<>();
    for (Field facet : facets) {
      counts.add(new FacetCounts(commit, facet, deadline));
    }
    HitBlock block = new HitBlock(groups);
    int[] spare = new int[HitBlock.SIZE];
    int[] sharedDocs = new int[HitBlock.SIZE];
    SharedHits shared = new SharedHits();
    for (SegmentHits hits : segments) {
      int segment = hits.segment().context().ord;
      while (block.fill(hits)) {
        int alone = groups.isEmpty() ? block.length : 0;
        int others = 0;
        for (int i = alone; i < block.length; i++) {
          if (block.groups[i] == GroupTable.ALONE) {
            block.docs[alone++] = block.docs[i];
          } else {
            shared.add(block.groups[i]);
            sharedDocs[others++] = block.docs[i];
          }
        }

        for (FacetCounts facet : counts) {
          facet.add(segment, block.docs, alone, spare);
          facet.addShared(segment, sharedDocs, others);
        }
      }
    }
    shared.sortByGroup();
    counts.forEach(facet -> facet.addByGroup(shared));
    Map<Field, Map<String, Long>> commonest = new LinkedHashMap<>();
    for (int i = 0; i < facets.size(); i++) {
      commonest.put(facets.get(i), counts.get(i).commonest(limit));
    }
    return commonest;
  }

  /** The whole catalog's counts depend on no query, so they are made once for each commit. */
  Map<Field, Map<String, Long>> overEverything() throws IOException {
    Map<Field, Map<String, Long>> commonest = new LinkedHashMap<>();
    for (Field facet : facets) {
      String name = facet.name() + " " + limit + (groups.isEmpty() ? "" : " grouped");
      commonest.put(
          facet,
          commit.memo().get(CatalogTotals.class, name, deadline, () -> totals(facet)).counts());
    }
    return commonest;
  }

  /** Without a time limit, which could keep it from ever being made. */
  private CatalogTotals totals(Field facet) throws IOException {
    List<SegmentHits> everything = SegmentHits.everyRecord(SegmentView.all(commit, Deadline.NONE));
    return new CatalogTotals(
        new FacetPass(commit, groups, List.of(facet), limit, Deadline.NONE)
            .over(everything)
            .getOrDefault(facet, Map.of()));
  }
}
