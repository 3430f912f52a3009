package org.titledex.engine.lucene.matching;

import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.lucene.folder.OpenCommit;

/**
 * The documents of one commit that have each common word, kept in memory. Thread-safe.
 *
 * <p>"Report" is some thirty terms, one for each language's stem, to be sought in every segment and
 * joined. The first search for it finds that the result is long, and notes so. A later one reads it
 * whole and keeps it: the second, or for a list that takes much room, a later one. A rare word is
 * never kept, being cheap to read and seldom asked for again. When the room is used up, the words
 * that were asked for least make way.
 *
 * <p>Without this a known item among a million takes 1.3 times the processor time.
 */
public final class CommonLists {
  /** A list is long if it has one document in so many. */
  private static final int COMMON = 16_384;

  private static final int SHORTEST = 16;
  private static final int BYTES_OF_ENTRY = 150;

  /** A list earns so much room each time that it is asked for. */
  private static final int BYTES_EARNED = 32 << 10;

  /** A word's lists by segment, with null for one that is not kept. A race only reads it twice. */
  private record CommonWord(
      AtomicReferenceArray<@Nullable DocList> lists, AtomicLong asked, AtomicLong bytes) {}

  private final Map<BytesRef, CommonWord> words = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();

  private final long mostBytes;
  private final int segments;

  CommonLists(int segments, long mostBytes) {
    this.segments = segments;
    this.mostBytes = mostBytes;
  }

  /** Those of a commit, in a fifth of the heap. */
  public static CommonLists of(OpenCommit commit, Deadline deadline) throws IOException {
    return commit
        .memo()
        .get(
            CommonLists.class,
            "",
            deadline,
            () ->
                new CommonLists(
                    commit.reader().leaves().size(), Runtime.getRuntime().maxMemory() / 5));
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
    long asked = word.asked().incrementAndGet();
    // The lookup of a prefix reads nearly all of its list anyway.
    long earned = lookup.isOfRun() ? Long.MAX_VALUE : asked * BYTES_EARNED;
    return segment -> keep(word, earned, lookup, segment);
  }

  private @Nullable SegmentCandidates note(
      BytesRef key, ConditionMatcher lookup, SegmentView segment) throws IOException {
    SegmentCandidates found = lookup.in(segment);
    if (found != null
        && found.cost() >= Math.max(SHORTEST, segment.reader().maxDoc() / COMMON)
        && mostBytes > 0) {
      CommonWord word =
          new CommonWord(new AtomicReferenceArray<>(segments), new AtomicLong(), new AtomicLong());
      if (words.putIfAbsent(key, word) == null) {
        charge(word, key.bytes.length + (long) Long.BYTES * segments);
      }
    }
    return found;
  }

  private @Nullable SegmentCandidates keep(
      CommonWord word, long earned, ConditionMatcher lookup, SegmentView segment)
      throws IOException {
    DocList list = word.lists().get(segment.context().ord);
    if (list == null) {
      SegmentCandidates found = lookup.in(segment);
      if (found != null && DocList.mostBytes(found.cost(), segment.reader().maxDoc()) > earned) {
        return found;
      }
      list = found == null ? DocList.EMPTY : DocList.read(found.open());
      word.lists().set(segment.context().ord, list);
      charge(word, list.bytes());
    }
    return list.candidates();
  }

  private void charge(CommonWord word, long size) {
    word.bytes().addAndGet(size + BYTES_OF_ENTRY);
    if (bytes.addAndGet(size + BYTES_OF_ENTRY) > mostBytes) {
      makeRoom();
    }
  }

  /** Halves every word's count, dropping those that reach none, until an eighth is free. */
  private synchronized void makeRoom() {
    while (bytes.get() > mostBytes - mostBytes / 8) {
      long left = 0;
      for (Iterator<CommonWord> each = words.values().iterator(); each.hasNext(); ) {
        CommonWord word = each.next();
        if (word.asked().updateAndGet(asked -> asked / 2) == 0) {
          each.remove();
        } else {
          left += word.bytes().get();
        }
      }
      bytes.set(left);
    }
  }
}
