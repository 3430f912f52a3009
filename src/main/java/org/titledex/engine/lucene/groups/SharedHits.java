package org.titledex.engine.lucene.groups;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** The hits of one search that are not alone, gathered and then put side by side by group. */
public final class SharedHits {
  /** A group's number, and the hit's place in {@link #addresses}. */
  private long[] entries = new long[0];

  /** A segment, and a document of it. */
  private long[] addresses = new long[0];

  private int size;

  public void add(int group, int segment, int doc) {
    entries = ArrayUtil.grow(entries, size + 1);
    addresses = ArrayUtil.grow(addresses, size + 1);
    entries[size] = (long) group << Integer.SIZE | size;
    addresses[size++] = (long) segment << Integer.SIZE | doc;
  }

  public void sortByGroup() {
    Arrays.sort(entries, 0, size);
  }

  public int size() {
    return size;
  }

  public int group(int hit) {
    return (int) (entries[hit] >>> Integer.SIZE);
  }

  public int segment(int hit) {
    return (int) (addresses[(int) entries[hit]] >>> Integer.SIZE);
  }

  public int doc(int hit) {
    return (int) addresses[(int) entries[hit]];
  }
}
