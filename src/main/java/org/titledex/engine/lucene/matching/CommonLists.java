package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * The documents of one commit that have each common word, kept in memory. Thread-safe.
 *
 * <p>"Report" is some thirty terms, one for each language's stem, to be sought in every segment and
 * joined. The first search for it finds that the result is long, and notes so. The second reads it
 * whole and keeps it. A rare word is never kept: it is cheap to read and seldom asked for again.
 */
public final class CommonLists {
  /** A list is long if it has one document in so many. */
  private static final int COMMON = 16_384;

  private static final int SHORTEST = 16;
  private static final int BYTES_OF_ENTRY = 150;

  /** When full for so many lookups, it starts again with what readers ask for now. */
  private static final int MOST_TURNED_AWAY = 1_000_000;

  /** By segment, with null for a list that is not read yet. A race only reads one twice. */
  private final Map<BytesRef, @Nullable DocList[]> lists = new ConcurrentHashMap<>();

  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong turnedAway = new AtomicLong();
  private final long mostBytes;
  private final int segments;

  CommonLists(int segments, long mostBytes) {
    this.segments = segments;
    this.mostBytes = mostBytes;
  }

  /** Those of a commit, in a tenth of the heap. */
  public static CommonLists of(OpenCommit commit) throws IOException {
    return commit
        .memo()
        .get(
            CommonLists.class,
            "",
            () ->
                new CommonLists(
                    commit.reader().leaves().size(), Runtime.getRuntime().maxMemory() / 10));
  }

  /** Keeps nothing. */
  public static CommonLists none(int segments) {
    return new CommonLists(segments, 0);
  }

  int segments() {
    return segments;
  }

  boolean isCommon(BytesRef key) {
    return lists.containsKey(key);
  }

  /** Answers as the lookup that the key names would, and runs it only when it must. */
  ConditionMatcher through(BytesRef key, ConditionMatcher lookup) {
    @Nullable DocList[] kept = lists.get(key);
    return kept == null
        ? segment -> note(key, lookup, segment)
        : segment -> keep(kept, lookup, segment);
  }

  private @Nullable SegmentCandidates note(
      BytesRef key, ConditionMatcher lookup, SegmentView segment) throws IOException {
    SegmentCandidates found = lookup.in(segment);
    if (found != null
        && found.cost() >= Math.max(SHORTEST, segment.reader().maxDoc() / COMMON)
        && hasRoom()
        && lists.putIfAbsent(key, new DocList[segments]) == null) {
      bytes.addAndGet(key.bytes.length + BYTES_OF_ENTRY + (long) Long.BYTES * segments);
    }
    return found;
  }

  private @Nullable SegmentCandidates keep(
      @Nullable DocList[] kept, ConditionMatcher lookup, SegmentView segment) throws IOException {
    DocList list = kept[segment.context().ord];
    if (list == null) {
      SegmentCandidates found = lookup.in(segment);
      if (!hasRoom()) {
        return found;
      }
      list = found == null ? DocList.EMPTY : DocList.read(found.open());
      kept[segment.context().ord] = list;
      bytes.addAndGet(list.bytes() + BYTES_OF_ENTRY);
    }
    return list.candidates();
  }

  private boolean hasRoom() {
    if (bytes.get() >= mostBytes && turnedAway.incrementAndGet() % MOST_TURNED_AWAY == 0) {
      lists.clear();
      bytes.set(0);
    }
    return bytes.get() < mostBytes;
  }
}
