package org.titledex.bytes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * Buffers that are used again, the latest first, since that one is still in the processor's cache.
 * One that is not given back is simply collected. Fresh arrays were a sixth of the time to read
 * RDF/XML. Thread-safe.
 */
public final class Spares<T> {
  private final Deque<T> idle = new ArrayDeque<>();
  private final Supplier<T> maker;

  public Spares(Supplier<T> maker) {
    this.maker = maker;
  }

  public synchronized T take() {
    return idle.isEmpty() ? maker.get() : idle.pop();
  }

  public synchronized void giveBack(T spare) {
    idle.push(spare);
  }

  /** Those that have been given back, of which it then has none. */
  public synchronized List<T> takeAll() {
    List<T> all = List.copyOf(idle);
    idle.clear();
    return all;
  }
}
