package org.titledex.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps a few values that depend on the index alone, until its next commit. Thread-safe. */
public final class PerCommit<K, V> {
  private record KeptValues<K, V>(Map<String, String> manifest, Map<K, V> values) {}

  private volatile KeptValues<K, V> kept = new KeptValues<>(Map.of(), new ConcurrentHashMap<>());

  /** The value, read now if it is not kept. Threads do not wait for each other's reading. */
  public V get(Snapshot snapshot, K key, Supplier<V> read) {
    Map<K, V> values = of(snapshot);
    V value = values.get(key);
    if (value == null) {
      value = read.get();
      values.put(key, value);
    }
    return value;
  }

  /** What is kept for a snapshot's commit, for a caller that chooses what to add. */
  @SuppressWarnings("ReferenceEquality") // An engine gives another map after each commit.
  public Map<K, V> of(Snapshot snapshot) {
    KeptValues<K, V> known = kept;
    if (known.manifest() != snapshot.manifest()) {
      known = new KeptValues<>(snapshot.manifest(), new ConcurrentHashMap<>());
      kept = known;
    }
    return known.values();
  }
}
