package org.titledex.engine.lucene.matching;

import org.titledex.engine.Deadline;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * The documents of one commit that have each common word, kept in memory. Thread-safe.
 *
 * <p>"Report" is some thirty terms, one for each language's stem, to be sought in every segment and
 * joined. The first search for it finds that the result is long, and notes so. A later one reads it
 * whole and keeps it: the second, or for a list that takes much room, perhaps the tenth. A rare
 * word is never kept, being cheap to read and seldom asked for again.
 *
 * <p>Without this a known item among a million takes 1.3 times the processor time.
 */
public final class CommonLists {
  /** A list is long if it has one document in so many. */
  private static final int COMMON = 16_384;

  private static final int SHORTEST = 16;
  private static final int BYTES_OF_ENTRY = 150;

  /** A list earns so much room each time that it is asked for. */
  private static final int BYTES_EARNED = 8 << 10;

  /** When full for so many lookups, it starts again with what readers ask for now. */
  private static final int MOST_TURNED_AWAY = 1_000_000;

  /** A word's lists by segment, with null for one that is not kept. A race only reads it twice. */
  private record CommonWord(AtomicReferenceArray<@Nullable DocList> lists, AtomicLong earned) {}

  private final Map<BytesRef, CommonWord> words = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong turnedAway = new AtomicLong();
  private final long mostBytes;
  private final int segments;

  CommonLists(int segments, long mostBytes) {
    this.segments = segments;
    this.mostBytes = mostBytes;
  }

  /** Those of a commit, in a tenth of the heap. */
  public static CommonLists of(OpenCommit commit, Deadline deadline) throws IOException {
    return commit
        .memo()
        .get(
            CommonLists.class,
            "", deadline,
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
    return words.containsKey(key);
  }

  /** Answers as the lookup that the key names would, and runs it only when it must. */
  ConditionMatcher through(BytesRef key, TermLookup lookup) {
    CommonWord word = words.get(key);
    if (word == null) {
      return segment -> note(key, lookup, segment);
    }
    // The lookup of a prefix reads nearly all of its list anyway.
    long earned = lookup.isOfRun() ? Long.MAX_VALUE : word.earned().addAndGet(BYTES_EARNED);
    return segment -> keep(word.lists(), earned, lookup, segment);
  }

  private @Nullable SegmentCandidates note(
      BytesRef key, ConditionMatcher lookup, SegmentView segment) throws IOException {
    SegmentCandidates found = lookup.in(segment);
    if (found != null
        && found.cost() >= Math.max(SHORTEST, segment.reader().maxDoc() / COMMON)
        && hasRoom()
        && words.putIfAbsent(
                key, new CommonWord(new AtomicReferenceArray<>(segments), new AtomicLong()))
            == null) {
      bytes.addAndGet(key.bytes.length + BYTES_OF_ENTRY + (long) Long.BYTES * segments);
    }
    return found;
  }

  private @Nullable SegmentCandidates keep(
      AtomicReferenceArray<@Nullable DocList> kept,
      long earned,
      ConditionMatcher lookup,
      SegmentView segment)
      throws IOException {
    DocList list = kept.get(segment.context().ord);
    if (list == null) {
      SegmentCandidates found = lookup.in(segment);
      long size = found == null ? 0 : DocList.mostBytes(found.cost(), segment.reader().maxDoc());
      if (size > earned || !hasRoom()) {
        return found;
      }
      list = found == null ? DocList.EMPTY : DocList.read(found.open());
      kept.set(segment.context().ord, list);
      bytes.addAndGet(list.bytes() + BYTES_OF_ENTRY);
    }
    return list.candidates();
  }

  private boolean hasRoom() {
    if (bytes.get() >= mostBytes && turnedAway.incrementAndGet() % MOST_TURNED_AWAY == 0) {
      words.clear();
      bytes.set(0);
    }
    return bytes.get() < mostBytes;
  }
}
