package org.titledex.search.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.SeriesKeys;
import org.titledex.index.series.NameForm;
import org.titledex.model.Hit;
import org.titledex.model.NumberRun;
import org.titledex.model.SeriesEntry;
import org.titledex.model.SeriesPage;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import org.titledex.numbering.Numbering;
import org.titledex.search.paging.Cursor;
import org.titledex.search.series.FormJoiner.Joined;
import org.titledex.search.series.VolumeOrder.Placed;

/** One page of the volumes of some series. */
final class VolumeList {
  /** Up to this many volumes with one number are read at once and sorted here. */
  private static final int MOST_SORTED = 100;

  /** The records that have one term of a number. */
  private record Numbered(BytesRef term, Snapshot.Found found) {}

  private final Snapshot snapshot;
  private final SeriesKeys keys;
  private final FormDirectory directory;
  private final List<NameForm> forms = new ArrayList<>();
  private final VolumeOrder order;
  private final HeldNumbers held;
  private final VolumesRequest request;
  private BytesRef from = new BytesRef();
  private MissingNumbers gaps = new MissingNumbers(0, 0);

  VolumeList(
      Snapshot snapshot,
      SeriesKeys keys,
      FormDirectory directory,
      List<Joined> series,
      VolumesRequest request) {
    this.snapshot = snapshot;
    this.keys = keys;
    this.directory = directory;
    this.request = request;
    series.forEach(one -> forms.addAll(one.forms()));
    order = new VolumeOrder(snapshot, keys, forms, keys.names().looseKeyOf(request.series()));
    held = new HeldNumbers(snapshot, order.starts());
  }

  /** The page, under these descriptions of its series; the number may be empty. */
  VolumePage page(List<SeriesPage.Series> series, String wanted, String scope) {
    if (request.cursor() != null) {
      Cursor cursor = Cursor.decode(request.cursor(), scope, 2, 1);
      from = Keys.justAfter(cursor.keys().get(0));
      gaps = new MissingNumbers(cursor.numbers().get(0), cursor.numbers().get(1));
    }
    if (forms.isEmpty()) {
      return new VolumePage(0, List.of(), List.of(), null);
    }
    if (request.cursor() == null && request.from() != null) {
      openAt(keys.numberings().parse(request.from()));
    }
    Numbering number = keys.numberings().parse(wanted);
    long total;
    if (number.isEmpty()) {
      total = series.size() == 1 ? series.get(0).count() : directory.records(forms);
      order.scan(directory, from, null, request.limit() + 1);
    } else {
      total = narrowTo(number);
    }
    List<Placed> listed = new ArrayList<>();
    Placed next = order.next();
    for (; next != null && listed.size() < request.limit(); next = order.next()) {
      listed.add(next);
    }
    boolean whole = number.isEmpty() && series.size() == 1;
    // Before the hits, whose gaps can then be told from the same numbers.
    List<NumberRun> runs = whole && request.cursor() == null ? held.runs() : List.of();
    List<VolumePage.Volume> hits = hits(listed, whole);
    String cursor = null;
    if (next != null) {
      BytesRef last = listed.get(listed.size() - 1).volume().place();
      cursor = new Cursor(List.of(gaps.run(), gaps.reached()), List.of(last)).encode(scope);
    }
    return new VolumePage(total, series, hits, cursor, runs);
  }

  /** A record of the series between its neighbours. Only a volume with a number has or is one. */
  VolumePage around(StoredRecord record, SeriesPage.Series series) {
    Placed own = requireNonNull(order.place(record, null));
    List<Placed> listed = new ArrayList<>(List.of(own));
    if (own.volume().number().isReadable()) {
      Placed before = order.before(own);
      order.scan(directory, Keys.justAfter(own.volume().place()), null, 2);
      Placed after = order.next();
      while (after != null && after.isSameVolumeAs(own)) {
        after = order.next();
      }
      if (before != null) {
        listed.add(0, before);
      }
      if (after != null && after.volume().number().isReadable()) {
        listed.add(after);
      }
    }
    return new VolumePage(series.count(), List.of(series), hits(listed, true), null);
  }

  /** Lists only the volumes with a number, and tells how many there are. */
  private long narrowTo(Numbering number) {
    Numbered numbered = lookUp(number);
    if (numbered == null) {
      return 0;
    }
    if (numbered.found().total() <= MOST_SORTED) {
      order.take(numbered.found().records(), from, numbered.term());
    } else {
      order.scan(directory, from, numbered.term(), request.limit() + 1);
    }
    return numbered.found().total();
  }

  /** Starts where the number sorts, or at the range or code that holds it. */
  private void openAt(Numbering number) {
    if (number.isEmpty()) {
      return;
    }
    from = number.sortKey();
    Numbered numbered = lookUp(number);
    if (numbered == null) {
      if (!number.wholeNumbers().isEmpty()) {
        gaps = new MissingNumbers(number.run(), number.firstWholeNumber() - 1);
      }
      return;
    }
    List<BytesRef> starts = new ArrayList<>();
    for (StoredRecord stored : numbered.found().records()) {
      Placed placed = order.place(stored, numbered.term());
      if (placed != null && opensList(placed.volume().number(), number)) {
        starts.add(placed.volume().number().sortKey());
      }
    }
    if (!starts.isEmpty() && numbered.found().total() <= MOST_SORTED) {
      from = Collections.min(starts);
    }
  }

  /** A volume "2, 7, 12" is listed far from 12, and "n.s. 12" is not where a bare 12 opens. */
  private static boolean opensList(Numbering volume, Numbering asked) {
    List<Long> numbers = volume.wholeNumbers();
    return volume.run() == asked.run()
        && (numbers.isEmpty() || numbers.get(numbers.size() - 1) - numbers.get(0) < numbers.size());
  }

  private @Nullable Numbered lookUp(Numbering number) {
    for (BytesRef term : number.queries()) {
      Snapshot.Found found = snapshot.find(order.numbered(term), -1, MOST_SORTED, Long.MAX_VALUE);
      if (found.total() > 0) {
        return new Numbered(term, found);
      }
    }
    return null;
  }

  private List<VolumePage.Volume> hits(List<Placed> listed, boolean withGaps) {
    List<@Nullable String> missing = List.of();
    if (withGaps) {
      listed.forEach(placed -> gaps.add(placed.volume().number()));
      missing = gaps.describe(held);
    }
    List<VolumePage.Volume> hits = new ArrayList<>();
    for (Placed placed : listed) {
      SeriesEntry entry = placed.volume().entry();
      String gap = withGaps ? missing.get(hits.size()) : null;
      hits.add(
          new VolumePage.Volume(Hit.of(placed.record()), entry.number(), entry.uncertain(), gap));
    }
    return hits;
  }
}
