package org.titledex.graph.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.statements.RecordOrigin;

/**
 * The keys under which a run was sent whole records, or told to delete them. The last word on a key
 * counts: a MARC file may hold a record, its correction and then its deletion. Any number of
 * threads add; once it is sealed, any number read.
 */
public final class RecordKeys implements AutoCloseable {
  /**
   * What was said of a key.
   *
   * @param file as in {@link Delivery}
   * @param origin null unless it is a MARC record, or its deletion, under its own number
   */
  public record LastWord(
      String key,
      boolean deleted,
      long order,
      int record,
      long file,
      @Nullable RecordOrigin origin) {}

  /** A file with more unreadable records than this is no export to go by. */
  private static final int MOST_LOST = 100_000;

  private static final Comparator<LastWord> IN_TURN =
      Comparator.comparingLong(LastWord::order).thenComparingInt(LastWord::record);

  private final SpillFile words;
  private final HashIndex places;
  private final Set<Long> discarded = ConcurrentHashMap.newKeySet();

  private final Set<String> lost = new TreeSet<>();

  RecordKeys(Path folder) {
    words = new SpillFile(folder);
    places = new HashIndex(folder);
  }

  void add(LastWord word) {
    ByteWriter entry = new ByteWriter();
    long hash = Hashes.of(word.key());
    entry.writeLong(hash);
    entry.writeString(word.key());
    entry.writeByte(word.deleted() ? 1 : 0);
    entry.writeLong(word.order());
    entry.writeCount(word.record());
    entry.writeLong(word.file());
    if (word.origin() != null) {
      entry.writeString(word.origin().numberer());
      entry.writeString(word.origin().cataloguer());
    }
    synchronized (this) {
      places.add(hash, words.append(entry.since(0)));
    }
  }

  /** Notes the key of a record that could not be read. */
  synchronized void lose(String key) {
    if (lost.size() < MOST_LOST) {
      lost.add(key);
    }
  }

  /** Once sealed, those of the unreadable records of which the run has no other word. */
  synchronized List<String> lost() {
    return lost.stream().filter(key -> lastOn(Hashes.of(key)) == null).toList();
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

  /**
   * Once sealed, warns of each MARC record that gives way to another library's with its number.
   *
   * @param ofRepeats whether also to warn where one file has a number twice, as a file of changes
   *     may, but a full export should not
   */
  void warnOfOverruled(boolean ofRepeats, Warnings warnings) {
    places.forEachShared(
        place -> {
          long hash = words.longAt(place + Integer.BYTES);
          List<LastWord> all = places.get(hash, 1)[0] == place ? inTurn(hash) : List.of();
          for (int i = 1; i < all.size(); i++) {
            LastWord earlier = all.get(i - 1);
            LastWord later = all.get(i);
            if (earlier.origin() != null
                && !earlier.deleted()
                && !OriginStatement.check(earlier.origin(), later, warnings)
                && ofRepeats
                && later.origin() != null
                && !later.deleted()
                && earlier.file() == later.file()) {
              warnings.add(
                  "two MARC records in one file have the same 001, and only the later counts",
                  later.key());
            }
          }
        });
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
    List<LastWord> all = inTurn(key);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  private List<LastWord> inTurn(long key) {
    List<LastWord> all = new ArrayList<>(2);
    for (long place : places.get(key, Integer.MAX_VALUE)) {
      LastWord word = wordAt(place);
      if (!discarded.contains(word.order())) {
        all.add(word);
      }
    }
    all.sort(IN_TURN);
    return all;
  }

  private LastWord wordAt(long place) {
    ByteReader in = new ByteReader(words.entryAt(place));
    in.readLong();
    return new LastWord(
        in.readString(),
        in.readByte() == 1,
        in.readLong(),
        in.readCount(),
        in.readLong(),
        in.hasMore() ? new RecordOrigin(in.readString(), in.readString()) : null);
  }

  @Override
  public void close() {
    words.close();
    places.close();
  }
}
