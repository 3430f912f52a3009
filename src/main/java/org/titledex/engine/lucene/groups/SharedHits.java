package org.titledex.engine.lucene.groups;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** The hits of one search that are not alone, numbered as they come and then put in groups. */
public final class SharedHits {

  /** A group's number, and the hit's. */
  private long[] entries = new long[0];

  private int size;

  public void add(int group) {
    entries = ArrayUtil.grow(entries, size + 1);
    entries[size] = (long) group << Integer.SIZE | size;
    size++;
  }

  public void sortByGroup() {
    Arrays.sort(entries, 0, size);
  }

  public int size() {
    return size;
  }

  /** The number of the hit that is now at a place. */
  public int hitAt(int place) {
    return (int) entries[place];
  }

  /** The place after the last hit of the group that starts at this one. */
  public int endOfGroup(int start) {
    int end = start + 1;
    while (end < size && entries[end] >>> Integer.SIZE == entries[start] >>> Integer.SIZE) {
      end++;
    }
    return end;
  }
}
