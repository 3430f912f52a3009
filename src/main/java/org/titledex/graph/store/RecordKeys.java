package org.titledex.graph.store;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;

/**
 * The keys under which a run was sent whole records, or told to delete them. The last word on a key
 * counts: a MARC file may hold a record, its correction and then its deletion. Any number of
 * threads add; once it is sealed, any number read.
 */
public final class RecordKeys implements AutoCloseable {
  /** What was said of a key. */
  public record LastWord(String key, boolean deleted, long order, int record) {}

  private static final Comparator<LastWord> IN_TURN =
      Comparator.comparingLong(LastWord::order).thenComparingInt(LastWord::record);

  private final SpillFile words;
  private final HashIndex places;
  private final Set<Long> discarded = ConcurrentHashMap.newKeySet();

  RecordKeys(Path folder) {
    words = new SpillFile(folder);
    places = new HashIndex(folder);
  }

  synchronized void add(LastWord word) {
    ByteWriter entry = new ByteWriter();
    entry.writeLong(Hashes.of(word.key()));
    entry.writeString(word.key());
    entry.writeByte(word.deleted() ? 1 : 0);
    entry.writeLong(word.order());
    entry.writeCount(word.record());
    places.add(Hashes.of(word.key()), words.append(entry.since(0)));
  }

  /** Takes back all that a document has said. */
  void discard(long order) {
    discarded.add(order);
  }

  /** Ends the adding, and tells whether any delivery may be void. */
  synchronized boolean seal() {
    words.seal();
    places.seal();
    AtomicBoolean repeats = new AtomicBoolean();
    places.forEachShared(place -> repeats.set(true));
    return repeats.get() || !discarded.isEmpty();
  }

  /** Whether a delivery's document failed, or a later word on its key overrules it. */
  boolean isVoid(Delivery delivery) {
    LastWord last = delivery.key() == 0 ? null : lastOn(delivery.key());
    return discarded.contains(delivery.order())
        || (last != null
            && (last.order() != delivery.order() || last.record() != delivery.record()));
  }

  /** Whether no record came with a key. */
  public boolean isEmpty() {
    return words.length() == 0;
  }

  /** Visits the last word on each key. */
  public void forEach(Consumer<LastWord> visitor) {
    for (long place = 0; place < words.length(); place = words.after(place)) {
      long hash = words.longAt(place + Integer.BYTES);
      LastWord last = places.get(hash, 1)[0] == place ? lastOn(hash) : null;
      if (last != null) {
        visitor.accept(last);
      }
    }
  }

  private @Nullable LastWord lastOn(long key) {
    return Arrays.stream(places.get(key, Integer.MAX_VALUE))
        .mapToObj(this::wordAt)
        .filter(word -> !discarded.contains(word.order()))
        .max(IN_TURN)
        .orElse(null);
  }

  private LastWord wordAt(long place) {
    ByteReader in = new ByteReader(words.entryAt(place));
    in.readLong();
    return new LastWord(in.readString(), in.readByte() == 1, in.readLong(), in.readCount());
  }

  @Override
  public void close() {
    words.close();
    places.close();
  }
}
