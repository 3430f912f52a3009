package org.titledex.engine.lucene.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Deadline;
import org.titledex.engine.Field;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.engine.lucene.folder.OpenCommit;
import org.titledex.engine.lucene.groups.GroupTable;
import org.titledex.engine.lucene.matching.CommonLists;
import org.titledex.engine.lucene.matching.ConditionMatcher;
import org.titledex.engine.lucene.matching.ConditionMatchers;
import org.titledex.engine.lucene.matching.SegmentHits;
import org.titledex.engine.lucene.matching.SegmentView;
import org.titledex.model.TitledexException;

/** Answers from one commit, which it holds open until it is closed. */
public final class LuceneSnapshot implements Snapshot {
  private final OpenCommit commit;
  private final Deadline deadline;
  private final List<SegmentView> segments;

  private final RecordLists ungrouped = new SegmentLists(GroupTable.UNGROUPED);
  private final AtomicBoolean closed = new AtomicBoolean();
  private @Nullable ConditionMatchers matchers;

  /** Takes over one reference to the commit. */
  public LuceneSnapshot(OpenCommit commit, Deadline deadline) {
    this.commit = commit;
    this.deadline = deadline;
    this.segments = SegmentView.all(commit, deadline);
  }

  @Override
  public Map<String, String> manifest() {
    return commit.manifest();
  }

  @Override
  public Found find(Condition condition, long afterRank, int limit, long countUpTo) {
    return ungrouped.find(condition, afterRank, limit, countUpTo);
  }

  @Override
  public Found sorted(@Nullable Condition condition, Field by, @Nullable Place after, int limit) {
    return ungrouped.sorted(condition, by, after, limit);
  }

  @Override
  public Map<Field, Map<String, Long>> counts(
      @Nullable Condition condition, List<Field> facets, int limit) {
    return ungrouped.counts(condition, facets, limit);
  }

  @Override
  public @Nullable Condition ifAtHand(Condition narrow, @Nullable Condition otherwise) {
    return matchers != null && matchers.isAtHand(narrow) ? narrow : otherwise;
  }

  @Override
  public RecordLists grouped() {
    return new SegmentLists(groupTable());
  }

  @Override
  public Map<Long, Long> groupSizes(Collection<Long> groups) {
    GroupTable table = groupTable();
    Map<Long, Long> sizes = new HashMap<>();
    groups.forEach(group -> sizes.put(group, (long) table.sizeOf(group)));
    return sizes;
  }

  private GroupTable groupTable() {
    return read(() -> GroupTable.of(commit, deadline));
  }

  @Override
  public List<ScannedKey> scan(
      Field field,
      BytesRef from,
      @Nullable BytesRef before,
      @Nullable Condition filter,
      int keys,
      int recordsPerKey) {
    return read(
        () -> {
          LuceneKeyScan scan =
              new LuceneKeyScan(
                  segments, field, from, before, filter == null ? null : matcherOf(filter));
          List<ScannedKey> filed = new ArrayList<>();
          LuceneKeyScan.Entry entry;
          while (filed.size() < keys && (entry = scan.next(recordsPerKey)) != null) {
            filed.add(new ScannedKey(entry.key(), entry.count(), records(entry.first())));
          }
          return filed;
        });
  }

  @Override
  public List<KeptDocument> sources(Condition condition, int limit) {
    List<KeptDocument> found = new ArrayList<>();
    visit(read(() -> hitsApart(condition)), limit, found::add);
    return found;
  }

  @Override
  public void forEachSource(@Nullable Condition condition, Consumer<KeptDocument> visitor) {
    visit(
        read(() -> condition == null ? everything() : hitsApart(condition)),
        Long.MAX_VALUE,
        visitor);
  }

  private List<SegmentHits> hits(@Nullable Condition condition) throws IOException {
    return condition == null
        ? SegmentHits.everyRecord(segments)
        : SegmentHits.of(matcherOf(condition), segments);
  }

  private ConditionMatcher matcherOf(Condition condition) throws IOException {
    if (matchers == null) {
      matchers = new ConditionMatchers(CommonLists.of(commit, deadline));
    }
    return matchers.of(condition);
  }

  /** With views and matchers of their own, since other threads may be here too. */
  private List<SegmentHits> hitsApart(Condition condition) throws IOException {
    ConditionMatcher matcher =
        new ConditionMatchers(CommonLists.none(segments.size())).of(condition);
    return SegmentHits.of(matcher, SegmentView.all(commit, deadline));
  }

  private List<SegmentHits> everything() {
    // Whoever reads it all is making a copy, and must not copy damage.
    commit.verify();
    return SegmentView.all(commit, deadline).stream()
        .map(segment -> new SegmentHits(segment, DocIdSetIterator.all(segment.reader().maxDoc())))
        .toList();
  }

  private void visit(List<SegmentHits> found, long limit, Consumer<KeptDocument> visitor) {
    long visited = 0;
    for (SegmentHits hits : found) {
      SourceScan sources = new SourceScan(hits);
      while (visited < limit && read(sources::advance)) {
        visitor.accept(read(sources::current));
        visited++;
      }
    }
  }

  private List<StoredRecord> records(List<UnreadRecord> matches) {
    List<StoredRecord> records = new ArrayList<>(matches.size());
    for (UnreadRecord match : matches) {
      records.add(new LazyRecord(match));
    }
    return records;
  }

  private <T> T read(IOSupplier<T> reading) {
    if (closed.get()) {
      throw new IllegalStateException("the snapshot is closed");
    }
    deadline.check();
    try {
      return reading.get();
    } catch (IOException e) {
      commit.verify();
      throw commit.folder().cannotRead(e);
    } catch (TitledexException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      // Damaged bytes can make Lucene fail in any way; the checksums tell damage from a bug.
      commit.verify();
      throw e;
    }
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      commit.release();
    }
  }

  private final class SegmentLists implements RecordLists {
    private final GroupTable groups;

    SegmentLists(GroupTable groups) {
      this.groups = groups;
    }

    @Override
    public Found find(Condition condition, long afterRank, int limit, long countUpTo) {
      return read(
          () -> {
            FirstByRank hits = new FirstByRank(hits(condition), groups, afterRank, countUpTo);
            List<StoredRecord> records = records(hits.take(limit));
            long count = hits.count();
            return new Found(records, Math.min(count, countUpTo), count <= countUpTo);
          });
    }

    @Override
    public Found sorted(@Nullable Condition condition, Field by, @Nullable Place after, int limit) {
      return read(
          () -> {
            if (condition == null) {
              CatalogOrder order = CatalogOrder.of(commit, by, groups, deadline);
              List<UnreadRecord> page = order.page(segments, after, limit);
              if (page != null) {
                return new Found(records(page), order.total(), true);
              }
            }
            FirstByKey sorter = new FirstByKey(commit, by, groups, after, limit);
            if (after != null && !groups.isEmpty()) {
              for (SegmentHits hits : hits(condition)) {
                sorter.noteEarlier(hits);
              }
            }
            for (SegmentHits hits : hits(condition)) {
              sorter.add(hits);
            }
            return new Found(records(sorter.first()), sorter.total(), true);
          });
    }

    @Override
    public Map<Field, Map<String, Long>> counts(
        @Nullable Condition condition, List<Field> facets, int limit) {
      FacetPass pass = new FacetPass(commit, groups, facets, limit, deadline);
      return read(() -> condition == null ? pass.overEverything() : pass.over(hits(condition)));
    }
  }

  private final class LazyRecord implements StoredRecord {
    private UnreadRecord match;
    private @Nullable Long group;

    LazyRecord(UnreadRecord match) {
      this.match = match;
    }

    @Override
    public long rank() {
      if (match.rank() < 0) {
        match = read(match::ranked);
      }
      return match.rank();
    }

    @Override
    public long group() {
      if (group == null) {
        group = read(() -> match.segment().group(match.doc()));
      }
      return group;
    }

    @Override
    public BytesRef sortKey() {
      return match.sortKey();
    }

    @Override
    public BytesRef bytes() {
      return read(() -> match.segment().record(match.doc()));
    }
  }
}
