package org.titledex.search.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.HeadingKeys;
import org.titledex.index.Headings;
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
  private static final int KEYS_AT_A_GLANCE = 16;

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
  private final KeyStretches entries;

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
    entries = new KeyStretches(snapshot, fields.entries(), filter);
    if (filter != null) {
      fileIfFew(Condition.all(Fields.EVERY_RECORD, filter));
    }
  }

  FilingOrder order() {
    return order;
  }

  /** Reads what a page from this place would need, and so answers most questions near it. */
  void readAhead(BytesRef from, int wanted, int records) {
    entries.read(from, null, keysFor(wanted), records);
  }

  /** Reads the first few keys that start so, for the questions that are about to be asked there. */
  void glanceUnder(BytesRef start) {
    entries.read(start, Keys.afterAllUnder(start), KEYS_AT_A_GLANCE, 0);
  }

  /**
   * Up to so many headings from one place to another, each with at least so many records of a kind
   * if it has them.
   */
  List<Line> between(BytesRef from, @Nullable BytesRef before, int wanted, int records) {
    List<Line> lines = new ArrayList<>();
    BytesRef next = from;
    for (int batch = keysFor(wanted);
        next != null;
        batch = Math.min(batch * 2, MAX_KEYS_PER_SCAN)) {
      KeyStretches.KeyRun run = entries.read(next, before, batch, records);
      for (Snapshot.ScannedKey entry : run.keys()) {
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
      next = run.next();
    }
    return lines;
  }

  /** With some to spare: a heading may have two, and is whole only once a later one is seen. */
  private int keysFor(int wanted) {
    int headings = Math.min(wanted, MAX_KEYS_PER_SCAN / 2);
    return headings + headings / (variants ? 8 : 1) + 2;
  }

  /** The key of the first heading from one place to another, or null if there is none. */
  @Nullable BytesRef firstKey(BytesRef from, @Nullable BytesRef before) {
    BytesRef next = from;
    for (int batch = variants ? 1 : 4;
        next != null;
        batch = Math.min(batch * 4, MAX_KEYS_PER_SCAN)) {
      KeyStretches.KeyRun run = entries.read(next, before, batch, 0);
      for (Snapshot.ScannedKey entry : run.keys()) {
        if (variants || HeadingKeys.isPreferred(entry.key())) {
          return HeadingKeys.keyOf(entry.key());
        }
      }
      next = run.next();
    }
    return null;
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
    BytesRef from = entries.isWhole() ? null : Keys.afterAllUnder(HeadingKeys.flipped(place));
    List<Snapshot.ScannedKey> signposts =
        from == null ? List.of() : snapshot.scan(fields.signposts(), from, null, filter, stride, 0);
    return signposts.size() < stride ? TOP : HeadingKeys.flipped(signposts.get(stride - 1).key());
  }

  private void fileIfFew(Condition records) {
    if (snapshot.find(records, -1, 0, FEW_RECORDS + 1).total() > FEW_RECORDS) {
      return;
    }
    Map<BytesRef, List<StoredRecord>> list = new TreeMap<>();
    for (StoredRecord record : snapshot.find(records, -1, FEW_RECORDS, 0).records()) {
      for (BytesRef entry : Headings.entries(RecordCodec.decodeBrief(record.bytes()), order)) {
        list.computeIfAbsent(entry, unused -> new ArrayList<>()).add(record);
      }
    }
    List<Snapshot.ScannedKey> keys = new ArrayList<>();
    list.forEach((key, filed) -> keys.add(new Snapshot.ScannedKey(key, filed.size(), filed)));
    entries.takeWhole(keys);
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
