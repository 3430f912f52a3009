package org.titledex.search.browse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Headings;
import org.titledex.index.works.WorkKeys;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Editions;
import org.titledex.text.filing.FilingOrder;

/** Picks the few records to show under each heading: the first, or the first of each work. */
record HeadingRecords(
    Snapshot snapshot,
    Headings headings,
    FilingOrder order,
    @Nullable Condition filter,
    BrowseRequest request) {
  private static final int SHOWN = 3;

  /** A heading with no more records than this is grouped without asking the index again. */
  private static final int GROUPED_HERE = 24;

  /** A record to show; {@code preferred} is false for a see-reference. */
  record Pick(StoredRecord stored, boolean preferred, @Nullable Editions editions) {}

  /** How many records of each kind should come with a heading. */
  static int wantedBy(BrowseRequest request) {
    return request.groupByWork() ? GROUPED_HERE : SHOWN;
  }

  List<Pick> of(TitleList.Line line) {
    List<Pick> fetched = new ArrayList<>();
    for (StoredRecord stored : line.records()) {
      fetched.add(new Pick(stored, fetched.size() < line.preferred(), null));
    }
    if (!request.groupByWork()) {
      return fetched.subList(0, Math.min(SHOWN, fetched.size()));
    }
    boolean whole = line.count() == fetched.size();
    Map<Long, Pick> works = new LinkedHashMap<>();
    (whole ? fetched : firstOfEachWork(line))
        .forEach(pick -> works.putIfAbsent(pick.stored().group(), pick));
    List<Pick> picks = new ArrayList<>();
    for (Pick first : works.values().stream().limit(SHOWN).toList()) {
      long work = first.stored().group();
      long count =
          whole
              ? fetched.stream().filter(pick -> pick.stored().group() == work).count()
              : snapshot
                  .find(
                      Condition.all(
                          Document.inGroups(List.of(work)), under(line, request.variants())),
                      -1,
                      0,
                      line.count())
                  .total();
      picks.add(
          new Pick(first.stored(), first.preferred(), new Editions(count, WorkKeys.token(work))));
    }
    return picks;
  }

  /** For a heading that has more records than came with it. */
  private List<Pick> firstOfEachWork(TitleList.Line line) {
    List<Pick> picks = new ArrayList<>();
    Condition byPreferred = under(line, false);
    if (line.preferred() > 0) {
      snapshot
          .grouped()
          .find(byPreferred, -1, SHOWN, 0)
          .records()
          .forEach(it -> picks.add(new Pick(it, true, null)));
    }
    if (picks.size() < SHOWN && line.records().size() > line.preferred()) {
      Condition references = new Condition.Without(under(line, true), byPreferred);
      snapshot
          .grouped()
          .find(references, -1, SHOWN, 0)
          .records()
          .forEach(it -> picks.add(new Pick(it, false, null)));
    }
    return picks;
  }

  private Condition under(TitleList.Line line, boolean variants) {
    return Condition.all(headings.under(headings.token(order, line.key(), variants)), filter);
  }
}
