package org.titledex.text;

import org.jspecify.annotations.Nullable;

/**
 * Things that were worked out lately, each in the slot of its hash, where the next with that slot
 * takes its place. Thread-safe for immutable things: a race only works one out twice.
 */
public final class Recent<T> {
  /** So that a small heap is not filled with them. */
  private static final int HEAP_PER_SLOT = 12 << 10;

  private final @Nullable Object[] slots;

  public Recent(int mostSlots) {
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_PER_SLOT;
    slots = new Object[Integer.highestOneBit((int) Math.min(mostSlots, affordable))];
  }

  /** What was last put under this hash or another of its slot; the caller must see which. */
  @SuppressWarnings("unchecked") // Only put fills a slot.
  public @Nullable T at(int hash) {
    return (T) slots[slotOf(hash)];
  }

  public void put(int hash, T thing) {
    slots[slotOf(hash)] = thing;
  }

  private int slotOf(int hash) {
    return ((hash * 0x9E3779B9) >>> 8) & (slots.length - 1);
  }
}
