package org.titledex.search.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.HeadingKeys;
import org.titledex.index.Headings;
import org.titledex.index.Keys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.text.filing.FilingOrder;
import org.titledex.text.filing.FilingText;

/** The headings of one snapshot in one order, narrowed by a filter. For one request. */
final class TitleList {
  /** The place before every heading. */
  static final BytesRef TOP = new BytesRef();

  /** So few records are filed afresh sooner than the whole list is sifted for them. */
  static final int FEW_RECORDS = 400;

  private static final int MAX_KEYS_PER_SCAN = 2048;

  /**
   * One heading, with the first of its {@code count} records.
   *
   * @param preferred how many of those, from the first on, are here by their preferred title
   */
  record Line(BytesRef key, long count, List<StoredRecord> records, int preferred) {
    Line withReferences(Snapshot.ScannedKey entry) {
      List<StoredRecord> all = new ArrayList<>(records);
      all.addAll(entry.records());
      return new Line(key, count + entry.count(), all, preferred);
    }
  }

  private final Snapshot snapshot;
  private final FilingOrder order;
  private final Headings.OrderFields fields;
  private final @Nullable Condition filter;
  private final boolean variants;

  /** The whole list by entry, when the filter leaves few records. */
  private final @Nullable NavigableMap<BytesRef, List<StoredRecord>> few;

  TitleList(
      Snapshot snapshot,
      Headings headings,
      FilingOrder order,
      @Nullable Condition filter,
      boolean variants) {
    this.snapshot = snapshot;
    this.order = order;
    this.fields = headings.fields(order);
    this.filter = filter;
    this.variants = variants;
    few =
        filter == null
            ? null
            : fileIfFew(snapshot, order, Condition.all(Fields.EVERY_RECORD, filter));
  }

  FilingOrder order() {
    return order;
  }

  /**
   * Up to so many headings from one place to another, each with up to so many records of a kind.
   */
  List<Line> between(BytesRef from, @Nullable BytesRef before, int wanted, int records) {
    List<Line> lines = new ArrayList<>();
    BytesRef next = from;
    // Ask for spare keys: a heading may have two, and is whole only once a later one is seen.
    int headings = Math.min(wanted, MAX_KEYS_PER_SCAN / 2);
    int batch = headings + headings / (variants ? 8 : 2) + 2;
    while (true) {
      List<Snapshot.ScannedKey> entries = scan(next, before, batch, records);
      for (Snapshot.ScannedKey entry : entries) {
        BytesRef key = HeadingKeys.keyOf(entry.key());
        Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        if (variants && last != null && last.key().equals(key)) {
          lines.set(lines.size() - 1, last.withReferences(entry));
        } else if (lines.size() == wanted) {
          return lines;
        } else if (HeadingKeys.isPreferred(entry.key())) {
          lines.add(new Line(key, entry.count(), entry.records(), entry.records().size()));
        } else if (variants) {
          lines.add(new Line(key, entry.count(), entry.records(), 0));
        }
      }
      if (entries.size() < batch) {
        return lines;
      }
      next = Keys.justAfter(entries.get(batch - 1).key());
      batch = Math.min(batch * 2, MAX_KEYS_PER_SCAN);
    }
  }

  /** The key of the first heading from one place to another, or null if there is none. */
  @Nullable BytesRef firstKey(BytesRef from, @Nullable BytesRef before) {
    BytesRef next = from;
    for (int batch = variants ? 1 : 4; ; batch = Math.min(batch * 4, MAX_KEYS_PER_SCAN)) {
      List<Snapshot.ScannedKey> entries = scan(next, before, batch, 0);
      for (Snapshot.ScannedKey entry : entries) {
        if (variants || HeadingKeys.isPreferred(entry.key())) {
          return HeadingKeys.keyOf(entry.key());
        }
      }
      if (entries.size() < batch) {
        return null;
      }
      next = Keys.justAfter(entries.get(batch - 1).key());
    }
  }

  /** The keys of up to so many headings just before a place, in order. */
  List<BytesRef> keysBefore(BytesRef place, int wanted) {
    List<BytesRef> keys = new ArrayList<>();
    BytesRef end = place;
    for (int stride = wanted / HeadingKeys.SIGNPOST_SPACING + 2;
        keys.size() < wanted && end.length > 0;
        stride = Math.min(stride * 2, MAX_KEYS_PER_SCAN)) {
      BytesRef start = signpostBefore(end, stride);
      keys.addAll(0, between(start, end, Integer.MAX_VALUE, 0).stream().map(Line::key).toList());
      end = start;
    }
    return keys.subList(Math.max(0, keys.size() - wanted), keys.size());
  }

  /** The place that is so many signposts back, or the top if there are fewer. */
  private BytesRef signpostBefore(BytesRef place, int stride) {
    BytesRef from = few != null ? null : Keys.afterAllUnder(HeadingKeys.flipped(place));
    List<Snapshot.ScannedKey> signposts =
        from == null ? List.of() : snapshot.scan(fields.signposts(), from, null, filter, stride, 0);
    return signposts.size() < stride ? TOP : HeadingKeys.flipped(signposts.get(stride - 1).key());
  }

  private List<Snapshot.ScannedKey> scan(
      BytesRef from, @Nullable BytesRef before, int keys, int records) {
    if (before != null && from.compareTo(before) >= 0) {
      return List.of();
    }
    if (few == null) {
      return snapshot.scan(fields.entries(), from, before, filter, keys, records);
    }
    return (before == null ? few.tailMap(from) : few.subMap(from, before))
        .entrySet().stream()
            .limit(keys)
            .map(
                entry ->
                    new Snapshot.ScannedKey(
                        entry.getKey(), entry.getValue().size(), entry.getValue()))
            .toList();
  }

  private static @Nullable NavigableMap<BytesRef, List<StoredRecord>> fileIfFew(
      Snapshot snapshot, FilingOrder order, Condition records) {
    if (snapshot.find(records, -1, 1, FEW_RECORDS + 1).total() > FEW_RECORDS) {
      return null;
    }
    NavigableMap<BytesRef, List<StoredRecord>> list = new TreeMap<>();
    for (StoredRecord record : snapshot.find(records, -1, FEW_RECORDS, 0).records()) {
      for (BytesRef entry : Headings.entries(RecordCodec.decodeBrief(record.bytes()), order)) {
        list.computeIfAbsent(entry, unused -> new ArrayList<>()).add(record);
      }
    }
    return list;
  }

  /** The first title from a place on, as written, of those that file by a reading; or null. */
  @Nullable Title firstWritten(BytesRef from) {
    for (Snapshot.ScannedKey written : snapshot.scan(fields.written(), from, null, filter, 1, 1)) {
      for (Title title : RecordCodec.decodeBrief(written.records().get(0).bytes()).titles()) {
        if (title.reading() != null && order.key(FilingText.written(title)).equals(written.key())) {
          return title;
        }
      }
    }
    return null;
  }

  /** The title by which a record is under a heading. */
  Title titleUnder(BytesRef key, CatalogRecord record, boolean preferred) {
    List<Title> titles = record.titles();
    if (preferred) {
      return record.preferredTitle();
    }
    // If no other matches then the last must, which saves making its key.
    for (Title title : titles.subList(1, Math.max(1, titles.size() - 1))) {
      if (order.key(title).equals(key)) {
        return title;
      }
    }
    return titles.get(titles.size() - 1);
  }

  /** The titles by which the first few records are under a heading. */
  List<Title> titlesUnder(BytesRef key, int records) {
    List<Line> lines = between(key, null, 1, records);
    return lines.isEmpty() ? List.of() : titlesUnder(lines.get(0), records);
  }

  /** The same for a heading that has been read. */
  List<Title> titlesUnder(Line line, int records) {
    List<Title> titles = new ArrayList<>();
    for (int i = 0; i < Math.min(records, line.records().size()); i++) {
      CatalogRecord record = RecordCodec.decodeBrief(line.records().get(i).bytes());
      titles.add(titleUnder(line.key(), record, i < line.preferred()));
    }
    return titles;
  }
}
