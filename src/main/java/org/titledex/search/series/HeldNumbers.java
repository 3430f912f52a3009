package org.titledex.search.series;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.index.SeriesKeys;
import org.titledex.model.NumberRun;

/** The whole numbers that the volumes of one series hold, read without reading a record. */
final class HeldNumbers {
  private static final int KEYS_PER_SCAN = 5000;

  /** A series that holds more numbers is not summed up. */
  private static final int MOST_COUNTED = 100_000;

  private final Snapshot snapshot;
  private final List<BytesRef> starts;
  private @Nullable Map<Integer, NavigableSet<Long>> all;

  /** The numbers under these starts of keys. */
  HeldNumbers(Snapshot snapshot, List<BytesRef> starts) {
    this.snapshot = snapshot;
    this.starts = starts;
  }

  /** Each run, in order. */
  List<NumberRun> runs() {
    List<NumberRun> runs = new ArrayList<>();
    Map<Integer, NavigableSet<Long>> held =
        read(new BytesRef(), new BytesRef(new byte[] {Byte.MAX_VALUE}));
    if (held.values().stream().mapToInt(Set::size).sum() >= MOST_COUNTED) {
      return runs;
    }
    all = held;
    held.forEach(
        (run, numbers) -> {
          long span = numbers.last() - numbers.first() + 1;
          runs.add(new NumberRun(run, numbers.first(), numbers.last(), span - numbers.size()));
        });
    return runs;
  }

  /** The numbers of each run: at least those from one {@link SeriesKeys#held} up to another. */
  Map<Integer, NavigableSet<Long>> between(BytesRef first, BytesRef before) {
    return all != null ? all : read(first, before);
  }

  private Map<Integer, NavigableSet<Long>> read(BytesRef first, BytesRef before) {
    Map<Integer, NavigableSet<Long>> held = new TreeMap<>();
    for (BytesRef start : starts) {
      BytesRef from = Keys.join(start, first);
      for (int read = 0; read < MOST_COUNTED; read += KEYS_PER_SCAN) {
        List<Snapshot.ScannedKey> found =
            snapshot.scan(SeriesKeys.HELD, from, Keys.join(start, before), null, KEYS_PER_SCAN, 0);
        for (Snapshot.ScannedKey scanned : found) {
          BytesRef key = scanned.key();
          ByteBuffer bytes = ByteBuffer.wrap(key.bytes).position(key.offset + start.length);
          held.computeIfAbsent((int) bytes.get(), unused -> new TreeSet<>()).add(bytes.getLong());
        }
        if (found.size() < KEYS_PER_SCAN) {
          break;
        }
        from = Keys.justAfter(found.get(KEYS_PER_SCAN - 1).key());
      }
    }
    return held;
  }
}
