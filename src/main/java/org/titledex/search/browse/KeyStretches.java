package org.titledex.search.browse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.ScannedKey;

/**
 * Scans one field for one request, and remembers the stretches that it has read. Finding where a
 * page opens asks many questions about nearly one place, and on Solr each scan is a call or two.
 */
final class KeyStretches {
  /**
   * Keys in order.
   *
   * @param next where to read on from, or null if the range has no more
   */
  record KeyRun(List<ScannedKey> keys, @Nullable BytesRef next) {}

  /** All the keys from one place up to another, or to the end, with so many records each. */
  private record KeyStretch(
      BytesRef from, @Nullable BytesRef to, List<ScannedKey> keys, int records) {
    boolean holds(BytesRef place) {
      return from.compareTo(place) <= 0 && (to == null || place.compareTo(to) < 0);
    }

    KeyRun part(BytesRef first, @Nullable BytesRef before) {
      boolean toTheEnd = to == null || (before != null && before.compareTo(to) <= 0);
      return new KeyRun(
          keys.subList(indexOf(first), before == null ? keys.size() : indexOf(before)),
          toTheEnd ? null : to);
    }

    private int indexOf(BytesRef place) {
      int at = Collections.binarySearch(keys, new ScannedKey(place, 0, List.of()), BY_KEY);
      return at < 0 ? -at - 1 : at;
    }
  }

  private static final Comparator<ScannedKey> BY_KEY = Comparator.comparing(ScannedKey::key);

  private final Snapshot snapshot;
  private final Field field;
  private final @Nullable Condition filter;
  private final List<KeyStretch> stretches = new ArrayList<>();
  private boolean whole;

  KeyStretches(Snapshot snapshot, Field field, @Nullable Condition filter) {
    this.snapshot = snapshot;
    this.field = field;
    this.filter = filter;
  }

  /** Takes every key, with all its records, in place of asking the index. */
  void takeWhole(List<ScannedKey> keys) {
    stretches.add(new KeyStretch(new BytesRef(), null, keys, Integer.MAX_VALUE));
    whole = true;
  }

  boolean isWhole() {
    return whole;
  }

  /** The first keys of a range: those that are at hand, or else so many from the index. */
  KeyRun read(BytesRef from, @Nullable BytesRef before, int keys, int records) {
    if (before != null && from.compareTo(before) >= 0) {
      return new KeyRun(List.of(), null);
    }
    for (KeyStretch stretch : stretches) {
      if (stretch.holds(from)) {
        KeyRun run = stretch.part(from, before);
        if (run.keys().isEmpty() || stretch.records() >= records) {
          return run;
        }
      }
    }
    List<ScannedKey> found = snapshot.scan(field, from, before, filter, keys, records);
    BytesRef to = found.size() < keys ? before : Keys.justAfter(found.get(keys - 1).key());
    KeyStretch stretch = new KeyStretch(from, to, found, records);
    stretches.add(stretch);
    return stretch.part(from, before);
  }
}
