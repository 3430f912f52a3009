package org.titledex.engine;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The index as it stood at one moment, for one thread. Its answers depend on the documents alone:
 * never on the order in which they were written, nor on deleted ones. Past its time limit a call
 * throws {@code UnavailableException}.
 */
public interface Snapshot extends RecordLists, AutoCloseable {
  /** The place of a record in a sorted list. */
  record Place(BytesRef sortKey, long rank) {}

  /** Some records, and how many match in all: exactly, or at least so many. */
  record Found(List<StoredRecord> records, long total, boolean exact) {}

  /** One key of a scan, with the number of records that have it and the first of them by rank. */
  record ScannedKey(BytesRef key, long count, List<StoredRecord> records) {}

  /** A document as it is kept for updates and rebuilds; {@code record} is null when it has none. */
  record KeptDocument(String id, BytesRef source, @Nullable BytesRef record) {}

  /**
   * What the last commit said of the index; empty when there has been none. Each commit gives a new
   * instance, and an engine seldom does otherwise.
   */
  Map<String, String> manifest();

  /**
   * Says that {@link #find} is likely to be asked for the first records of each of these. It
   * changes no answer: an engine across a network fetches them in one call, and any other does
   * nothing.
   */
  default void expect(int limit, Supplier<List<Condition>> conditions) {}

  /**
   * Chooses between two ways of narrowing a condition that come to the same: the first if its
   * matches have been found already and are few, so that it costs nothing and spares much.
   */
  default @Nullable Condition ifAtHand(Condition narrow, @Nullable Condition otherwise) {
    return otherwise;
  }

  /**
   * The same lists with each {@linkplain Document#group group} taken once. Its first matching
   * record in the order asked for stands for it, so that it is on one page only. Totals count
   * groups, and a facet counts the groups in which a matching record has the value.
   */
  RecordLists grouped();

  /** How many records each of these groups has. They must be groups that this snapshot gave. */
  Map<Long, Long> groupSizes(Collection<Long> groups);

  /**
   * The keys of a {@code KEYS} field in order, at a cost that does not depend on where they are.
   * Only keys that a record has which meets the filter are listed. It is cheapest when all of the
   * range starts with {@code from}.
   *
   * @param from the first key that may be listed
   * @param before the first key that may not, or null for no end
   * @param recordsPerKey how many records to fetch for each key; may be 0
   */
  List<ScannedKey> scan(
      Field field,
      BytesRef from,
      @Nullable BytesRef before,
      @Nullable Condition filter,
      int keys,
      int recordsPerKey);

  /**
   * Up to {@code limit} matching documents, in no set order. Unlike the other methods, any number
   * of threads may call it at once.
   */
  List<KeptDocument> sources(Condition condition, int limit);

  /** Visits every document, or with a condition every matching one, in no set order. */
  void forEachSource(@Nullable Condition condition, Consumer<KeptDocument> visitor);

  @Override
  void close();
}
