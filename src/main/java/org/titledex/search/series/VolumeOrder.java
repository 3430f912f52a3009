package org.titledex.search.series;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.SeriesKeys;
import org.titledex.index.SeriesKeys.KeyedVolume;
import org.titledex.index.codec.RecordCodec;
import org.titledex.index.series.NameForm;
import org.titledex.model.CatalogRecord;

/**
 * The records of some series in the order of their numbers, read no further than is asked. A record
 * with several entries in them comes once, at the one that suits best.
 *
 * <p>Each identity of the series has its own stretch of keys, and these are merged:
 *
 * <pre>
 *   0000-0019       1:a        4:c  9:a
 *   canal papers         2:b   4:c          listed: a at 1, b at 2, c at 4
 * </pre>
 *
 * A key is passed over unless it is the place that its record would choose, so paging needs no
 * memory of what has been listed.
 */
final class VolumeOrder {
  /** Past this many identities, the small ones are read together rather than scanned one by one. */
  private static final int FEW_IDENTITIES = 4;

  private static final int MOST_READ_TOGETHER = 1000;
  private static final int KEYS_PER_SCAN = 2000;

  /** A record with the entry that it is listed by. */
  record Placed(CatalogRecord record, long work, KeyedVolume volume) {
    /** Whether the two are editions of one work under one number, as in print and online. */
    boolean isSameVolumeAs(Placed other) {
      return work == other.work
          && volume.number().sortKey().equals(other.volume.number().sortKey());
    }
  }

  /** The next record of one source; {@code rest} is null for a record that was read alone. */
  private record NextVolume(BytesRef place, Supplier<@Nullable Placed> read, @Nullable Scan rest) {}

  private final Snapshot snapshot;
  private final SeriesKeys keys;
  private final Map<String, List<NameForm>> identities = new LinkedHashMap<>();
  private final Comparator<KeyedVolume> bestFirst;
  private final PriorityQueue<NextVolume> heads =
      new PriorityQueue<>(Comparator.comparing(NextVolume::place));
  private @Nullable Scan spent;
  private BytesRef last = new BytesRef();

  /**
   * An order over these forms; an entry that was transcribed with the name asked for suits best.
   */
  VolumeOrder(Snapshot snapshot, SeriesKeys keys, List<NameForm> forms, String nameKey) {
    this.snapshot = snapshot;
    this.keys = keys;
    forms.forEach(
        form -> identities.computeIfAbsent(form.identity(), unused -> new ArrayList<>()).add(form));
    bestFirst =
        Comparator.comparing((KeyedVolume volume) -> volume.number().isEmpty())
            .thenComparing(volume -> volume.entry().uncertain())
            .thenComparing(volume -> !volume.number().isReadable())
            .thenComparing(
                volume -> !keys.names().looseKeyOf(volume.entry().name()).equals(nameKey))
            .thenComparing(KeyedVolume::place);
  }

  /** Matches the records that have a term of a number in these series. */
  Condition numbered(BytesRef term) {
    return new Condition.Has(
        SeriesKeys.NUMBER, starts().stream().map(start -> Keys.join(start, term)).toList());
  }

  /** What the keys of these series' volumes start with. */
  List<BytesRef> starts() {
    return identities.keySet().stream().map(SeriesKeys::ofIdentity).toList();
  }

  /** A record's entries in these series. */
  List<KeyedVolume> volumesOf(CatalogRecord record, long rank) {
    List<KeyedVolume> volumes = keys.volumes(record, rank);
    volumes.removeIf(volume -> !identities.containsKey(volume.form().identity()));
    return volumes;
  }

  /** A record with its best entry, of those whose number has a term if one is given. */
  @Nullable Placed place(StoredRecord stored, @Nullable BytesRef term) {
    CatalogRecord record = RecordCodec.decodeBrief(stored.bytes());
    List<KeyedVolume> volumes = volumesOf(record, stored.rank());
    volumes.removeIf(volume -> term != null && !volume.number().terms().contains(term));
    return volumes.isEmpty()
        ? null
        : new Placed(record, stored.group(), Collections.min(volumes, bestFirst));
  }

  /** Takes these records, from a place on. */
  void take(List<StoredRecord> records, BytesRef from, @Nullable BytesRef term) {
    for (StoredRecord stored : records) {
      Placed placed = place(stored, term);
      if (placed != null && placed.volume().place().compareTo(from) >= 0) {
        heads.add(new NextVolume(placed.volume().place(), () -> placed, null));
      }
    }
  }

  /** Takes all records from a place on, or those with a term, a batch at a time. */
  void scan(FormDirectory directory, BytesRef from, @Nullable BytesRef term, int batch) {
    Map<String, Long> sizes = new HashMap<>();
    identities.forEach(
        (identity, forms) ->
            sizes.put(identity, forms.stream().mapToLong(directory::records).sum()));
    List<String> smallestFirst = new ArrayList<>(identities.keySet());
    smallestFirst.sort(Comparator.comparingLong(identity -> sizes.getOrDefault(identity, 0L)));
    List<NameForm> together = new ArrayList<>();
    long sum = 0;
    for (String identity : smallestFirst) {
      long size = sizes.getOrDefault(identity, 0L);
      sum += size;
      if (identities.size() > FEW_IDENTITIES && size <= batch && sum <= MOST_READ_TOGETHER) {
        together.addAll(identities.getOrDefault(identity, List.of()));
      } else {
        new Scan(SeriesKeys.ofIdentity(identity), from, term, batch).advance();
      }
    }
    if (!together.isEmpty()) {
      take(
          snapshot.find(FormDirectory.having(together), -1, MOST_READ_TOGETHER, 0).records(),
          from,
          term);
    }
  }

  /** The next record, or null at the end. */
  @Nullable Placed next() {
    while (true) {
      if (spent != null) {
        spent.advance();
      }
      NextVolume head = heads.poll();
      spent = head == null ? null : head.rest();
      if (head == null) {
        return null;
      }
      Placed placed = head.place().equals(last) ? null : head.read().get();
      if (placed != null && placed.volume().place().equals(head.place())) {
        last = head.place();
        return placed;
      }
    }
  }

  /**
   * The other volume that is listed just before one, or null. An index scans forward only, so this
   * looks among the keys that share ever less of the volume's number.
   */
  @Nullable Placed before(Placed own) {
    KeyedVolume volume = own.volume();
    BytesRef number = volume.number().sortKey();
    BytesRef end = volume.place();
    for (int shared = number.length;
        end.length > 0;
        shared = Math.min(shared - 1, shared * 3 / 4)) {
      BytesRef from = new BytesRef(number.bytes, number.offset, shared);
      TreeMap<BytesRef, BytesRef> keysByPlace = new TreeMap<>();
      for (BytesRef start : starts()) {
        keysBetween(start, from, end).forEach(key -> keysByPlace.put(placeIn(key, start), key));
      }
      for (Map.Entry<BytesRef, BytesRef> key : keysByPlace.descendingMap().entrySet()) {
        Placed placed = place(recordAt(key.getValue()), null);
        if (placed != null
            && placed.volume().place().equals(key.getKey())
            && !placed.isSameVolumeAs(own)) {
          return placed;
        }
      }
      end = from;
    }
    return null;
  }

  private List<BytesRef> keysBetween(BytesRef start, BytesRef first, BytesRef end) {
    List<BytesRef> found = new ArrayList<>();
    int read;
    do {
      BytesRef from =
          found.isEmpty() ? Keys.join(start, first) : Keys.justAfter(found.get(found.size() - 1));
      List<Snapshot.ScannedKey> scanned =
          snapshot.scan(SeriesKeys.ORDER, from, Keys.join(start, end), null, KEYS_PER_SCAN, 0);
      scanned.forEach(key -> found.add(key.key()));
      read = scanned.size();
    } while (read == KEYS_PER_SCAN);
    return found;
  }

  private StoredRecord recordAt(BytesRef key) {
    return snapshot.find(Condition.has(SeriesKeys.ORDER, key), -1, 1, 0).records().get(0);
  }

  private static BytesRef placeIn(BytesRef key, BytesRef start) {
    return new BytesRef(key.bytes, key.offset + start.length, key.length - start.length);
  }

  /** The volumes of one identity. */
  private final class Scan {
    private final BytesRef start;
    private final @Nullable BytesRef term;
    private final int batch;
    private final Deque<Snapshot.ScannedKey> read = new ArrayDeque<>();
    private @Nullable BytesRef from;

    Scan(BytesRef start, BytesRef place, @Nullable BytesRef term, int batch) {
      this.start = start;
      this.term = term;
      this.batch = batch;
      this.from = Keys.join(start, place);
    }

    /** Puts its next volume among the heads. */
    void advance() {
      if (read.isEmpty() && from != null) {
        Condition filter =
            term == null ? null : Condition.has(SeriesKeys.NUMBER, Keys.join(start, term));
        read.addAll(
            snapshot.scan(SeriesKeys.ORDER, from, Keys.afterAllUnder(start), filter, batch, 1));
        from = read.size() < batch ? null : Keys.justAfter(read.getLast().key());
      }
      Snapshot.ScannedKey filed = read.poll();
      if (filed != null) {
        BytesRef place = placeIn(filed.key(), start);
        heads.add(new NextVolume(place, () -> place(filed.records().get(0), term), this));
      }
    }
  }
}
