package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.search.rank.Candidates.Candidate;

/**
 * Pages through a {@link Ranking}: its head, then each tier in the standing order. By work, it is
 * the same list without the later editions of each. With a letter for each work:
 *
 * <pre>
 * head     A1 B1 A2    gives A1 B1
 * tier 0   C1 A3 C2    gives C1      the engine drops C2, and A is in the head
 * tier 1   C3 D1       gives D1      C is in an earlier tier
 * </pre>
 *
 * @param head by work, with only the best edition of each
 * @param reading changes when an update changes what the tiers are
 */
record RankedList(
    Snapshot snapshot,
    boolean byWork,
    List<Candidate> head,
    Found count,
    Matches typed,
    @Nullable Matches meant,
    long reading) {

  /**
   * A place in the list: after so many of the head if {@code tier} is {@link #IN_HEAD}, else after
   * a rank of that tier.
   */
  record Position(int tier, long after) {
    static final int IN_HEAD = -1;
    static final Position START = new Position(IN_HEAD, 0);
  }

  /** Some hits, and where the list goes on. */
  record Page(List<Candidate> hits, @Nullable Position next) {}

  /** Changes when an update changes the head, and so what a place in the list means. */
  long fingerprint() {
    long fingerprint = reading;
    for (Candidate candidate : head) {
      fingerprint = 31 * fingerprint + identity(candidate.stored());
    }
    return fingerprint;
  }

  /** So many hits from a place on. */
  Page page(Position from, int limit) {
    if (from.tier() != Position.IN_HEAD) {
      return tail(new ArrayList<>(), from, limit);
    }
    int start = (int) Math.max(0, Math.min(from.after(), head.size()));
    int end = Math.min(start + limit, head.size());
    List<Candidate> hits = new ArrayList<>(head.subList(start, end));
    boolean more = count.total() > head.size();
    if (more && hits.size() < limit) {
      return tail(hits, new Position(0, -1), limit);
    }
    return new Page(hits, more || end < head.size() ? new Position(Position.IN_HEAD, end) : null);
  }

  private Page tail(List<Candidate> hits, Position from, int limit) {
    Matches main = meant == null ? typed : meant;
    List<Condition> tiers = new ArrayList<>(main.tierConditions());
    int last = tiers.size();
    if (meant != null) {
      tiers.add(typed.condition());
    }
    Position reached = from;
    for (int tier = Math.max(0, from.tier()); tier < tiers.size(); tier++) {
      Condition earlier = new Condition.Any(tiers.subList(tier == last ? tier - 1 : 0, tier));
      long after = tier == from.tier() ? from.after() : -1;
      for (StoredRecord stored :
          unlisted(tiers.get(tier), earlier, after, limit + 1 - hits.size())) {
        if (hits.size() == limit) {
          return new Page(hits, reached);
        }
        hits.add(
            new Candidate(
                stored, tier == last ? typed.score(stored, null) : main.score(stored, tier), true));
        reached = new Position(tier, stored.rank());
      }
    }
    return new Page(hits, null);
  }

  /**
   * At least so many of a tier, if it has them, that are neither in the head nor in earlier tiers.
   */
  private List<StoredRecord> unlisted(Condition tier, Condition earlier, long after, int wanted) {
    RecordLists lists = byWork ? snapshot.grouped() : snapshot;
    Condition onlyHere = new Condition.Without(tier, earlier);
    Set<Long> listed = new HashSet<>();
    head.forEach(candidate -> listed.add(identity(candidate.stored())));
    List<StoredRecord> unlisted = new ArrayList<>();
    long from = after;
    for (int batch = wanted + head.size(); ; batch *= 2) {
      List<StoredRecord> found = lists.find(onlyHere, from, batch, 0).records();
      if (byWork) {
        listed.addAll(worksIn(earlier, found, listed));
      }
      found.stream().filter(stored -> !listed.contains(identity(stored))).forEach(unlisted::add);
      if (unlisted.size() >= wanted || found.size() < batch) {
        return unlisted;
      }
      from = found.get(batch - 1).rank();
    }
  }

  /**
   * Those of these records' works, but for the known ones, with an edition that meets a condition.
   */
  private List<Long> worksIn(Condition condition, List<StoredRecord> records, Set<Long> known) {
    List<Long> works =
        records.stream().map(StoredRecord::group).filter(work -> !known.contains(work)).toList();
    List<Long> shared =
        snapshot.groupSizes(works).entrySet().stream()
            .filter(size -> size.getValue() > 1)
            .map(Map.Entry::getKey)
            .toList();
    if (shared.isEmpty()) {
      return shared;
    }
    return snapshot
        .grouped()
        .find(Condition.all(Document.inGroups(shared), condition), -1, shared.size(), 0)
        .records()
        .stream()
        .map(StoredRecord::group)
        .toList();
  }

  /** What the list has once. */
  private long identity(StoredRecord stored) {
    return byWork ? stored.group() : stored.rank();
  }
}
