package org.titledex.engine.lucene.groups;

import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The groups that one pass over some hits has met, by their numbers. For one thread. */
public final class SeenGroups {
  private final GroupTable table;
  private @Nullable FixedBitSet seen;

  public SeenGroups(GroupTable table) {
    this.table = table;
  }

  /** Whether the group is new, as that of a record which is alone always is. */
  public boolean add(int number) {
    if (number == GroupTable.ALONE) {
      return true;
    }
    if (seen == null) {
      seen = new FixedBitSet(table.highestNumber() + 1);
    }
    return !seen.getAndSet(number);
  }

  /** Adds the first so many, and tells how many were new. */
  public int addAll(int[] numbers, int length) {
    int added = 0;
    for (int i = 0; i < length; i++) {
      added += add(numbers[i]) ? 1 : 0;
    }
    return added;
  }

  public boolean has(int number) {
    return seen != null && seen.get(number);
  }
}
