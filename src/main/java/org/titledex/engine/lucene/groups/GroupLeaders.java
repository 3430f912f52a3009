package org.titledex.engine.lucene.groups;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Keeps the lowest place of each group, for the few groups whose places are lowest. */
public final class GroupLeaders {
  private final int limit;
  private final TreeMap<Long, Integer> groupAt = new TreeMap<>();
  private final Map<Integer, Long> placeOf = new HashMap<>();
  private long tooHigh = Long.MAX_VALUE;

  public GroupLeaders(int limit) {
    this.limit = Math.max(1, limit);
  }

  public void offer(int group, long place) {
    if (place >= tooHigh || place >= placeOf.getOrDefault(group, Long.MAX_VALUE)) {
      return;
    }
    Long former = placeOf.put(group, place);
    if (former != null) {
      groupAt.remove(former);
    }
    groupAt.put(place, group);
    if (groupAt.size() > limit) {
      placeOf.remove(groupAt.remove(groupAt.lastKey()));
    }
    if (groupAt.size() == limit) {
      tooHigh = groupAt.lastKey();
    }
  }

  public Set<Long> places() {
    return groupAt.keySet();
  }
}
