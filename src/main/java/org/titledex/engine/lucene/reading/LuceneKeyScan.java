package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.matching.ConditionMatcher;
import org.titledex.engine.lucene.matching.RandomAccessFilter;
import org.titledex.engine.lucene.matching.SegmentCandidates;
import org.titledex.engine.lucene.matching.SegmentHits;
import org.titledex.engine.lucene.matching.SegmentView;

/** Walks the segments' dictionaries of one field in step, passing over keys that no hit has. */
final class LuceneKeyScan {
  /** A key, how many hits have it, and the first of them by rank. */
  record Entry(BytesRef key, long count, List<UnreadRecord> first) {}

  private final PriorityQueue<SegmentKeys> cursors =
      new PriorityQueue<>(Comparator.comparing(cursor -> cursor.key));
  private final BytesRefBuilder key = new BytesRefBuilder();
  private final @Nullable BytesRef before;
  private long steps;

  LuceneKeyScan(
      List<SegmentView> segments,
      Field field,
      BytesRef from,
      @Nullable BytesRef before,
      @Nullable ConditionMatcher matcher)
      throws IOException {
    this.before = before;
    for (SegmentView segment : segments) {
      segment.deadline().check();
      // The filter may move the segment's shared cursor, so a filtered scan needs its own.
      TermsEnum keys =
          matcher == null
              ? segment.dictionary(field)
              : Terms.getTerms(segment.reader(), field.name()).iterator();
      if (keys == null
          || keys.seekCeil(from) == TermsEnum.SeekStatus.END
          || !isWithin(keys.term())) {
        continue;
      }
      SegmentCandidates allowed = matcher == null ? null : matcher.in(segment);
      if (matcher == null || allowed != null) {
        cursors.add(
            new SegmentKeys(
                segment, keys, allowed == null ? null : new RandomAccessFilter(segment, allowed)));
      }
    }
  }

  private boolean isWithin(BytesRef candidate) {
    return before == null || candidate.compareTo(before) < 0;
  }

  /** The next key, or null at the end. */
  @Nullable Entry next(int records) throws IOException {
    List<UnreadRecord> first = new ArrayList<>();
    while (!cursors.isEmpty()) {
      key.copyBytes(cursors.element().key);
      long count = 0;
      while (!cursors.isEmpty() && cursors.element().key.bytesEquals(key.get())) {
        SegmentKeys cursor = cursors.remove();
        cursor.segment.deadline().check(steps++);
        count += cursor.count(records, first);
        if (cursor.next() && isWithin(cursor.key)) {
          cursors.add(cursor);
        }
      }
      if (count > 0) {
        putInOrder(first);
        return new Entry(
            key.toBytesRef(), count, first.subList(0, Math.min(records, first.size())));
      }
    }
    return null;
  }

  /** Those of one segment are in order already, and most keys are in only one. */
  private static void putInOrder(List<UnreadRecord> records) throws IOException {
    if (!records.isEmpty()
        && !records.get(0).segment().equals(records.get(records.size() - 1).segment())) {
      for (int i = 0; i < records.size(); i++) {
        records.set(i, records.get(i).ranked());
      }
      records.sort(Comparator.comparingLong(UnreadRecord::rank));
    }
  }

  private static final class SegmentKeys {
    private final SegmentView segment;
    private final TermsEnum keys;
    private final @Nullable RandomAccessFilter sieve;
    private BytesRef key;
    private @Nullable PostingsEnum reused;

    SegmentKeys(SegmentView segment, TermsEnum keys, @Nullable RandomAccessFilter sieve)
        throws IOException {
      this.segment = segment;
      this.keys = keys;
      this.sieve = sieve;
      this.key = keys.term();
    }

    boolean next() throws IOException {
      BytesRef next = keys.next();
      if (next != null) {
        key = next;
      }
      return next != null;
    }

    /** Counts the key's hits in this segment, and adds the first of them to a list. */
    int count(int records, List<UnreadRecord> first) throws IOException {
      boolean allCount = sieve == null && !segment.hasDeletions();
      int count = 0;
      if (records > 0 || !allCount) {
        reused = keys.postings(reused, PostingsEnum.NONE);
        SegmentHits hits = new SegmentHits(segment, reused);
        while ((count < records || !allCount) && hits.next()) {
          if ((sieve == null || sieve.passes(hits.doc())) && count++ < records) {
            first.add(UnreadRecord.unranked(segment, hits.doc()));
          }
        }
      }
      return allCount ? keys.docFreq() : count;
    }
  }
}
