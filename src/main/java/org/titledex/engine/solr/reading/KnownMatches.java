package org.titledex.engine.solr.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;

/**
 * What Solr has told one snapshot of its conditions, so that one request never asks what it could
 * work out. A call costs much the same however little it finds. Once "tydal" has found nothing:
 *
 * <pre>
 *   tydal and estuaries                     is nothing, with no call
 *   two of tydal, estuaries and kent        is asked as two of estuaries and kent
 * </pre>
 */
final class KnownMatches {
  /** Far more than a search asks, and a bound for a snapshot that lives long. */
  private static final int MOST = 200;

  private final Map<Condition, Found> firstRecords = new HashMap<>();

  KnownMatches() {
    firstRecords.put(Condition.NOTHING, new Found(List.of(), 0, true));
  }

  /** Takes note of the first records of a {@link #simplified} condition, and its exact total. */
  void note(Condition condition, Found first) {
    if (firstRecords.size() < MOST) {
      firstRecords.put(condition, first);
    }
  }

  /** So many records after a rank, with the exact total; null if Solr must be asked. */
  @Nullable Found page(Condition condition, long afterRank, int limit) {
    Found first = firstRecords.get(condition);
    if (first == null) {
      return null;
    }
    List<StoredRecord> page =
        first.records().stream().filter(it -> it.rank() > afterRank).limit(limit).toList();
    return page.size() == limit || first.records().size() == first.total()
        ? new Found(page, first.total(), true)
        : null;
  }

  /** All the records of a condition, or null if they are not all known. */
  @Nullable List<StoredRecord> all(Condition condition) {
    Found all = page(condition, -1, Integer.MAX_VALUE);
    return all == null ? null : all.records();
  }

  /** The groups of the first records of a condition. */
  List<Long> groupsOf(Condition condition) {
    Found first = firstRecords.get(condition);
    return first == null ? List.of() : first.records().stream().map(StoredRecord::group).toList();
  }

  /** The same condition without the parts that are known to match nothing. */
  Condition simplified(Condition condition) {
    Condition simpler = condition;
    if (condition instanceof Condition.Has has && has.values().isEmpty()) {
      return Condition.NOTHING;
    } else if (condition instanceof Condition.All all) {
      simpler = atLeast(all.conditions().size(), all.conditions());
    } else if (condition instanceof Condition.Any any) {
      simpler = atLeast(1, any.conditions());
    } else if (condition instanceof Condition.AtLeast some) {
      simpler = atLeast(some.count(), some.conditions());
    } else if (condition instanceof Condition.Without without) {
      Condition wanted = simplified(without.wanted());
      Condition unwanted = simplified(without.unwanted());
      simpler =
          wanted.equals(Condition.NOTHING) || unwanted.equals(Condition.NOTHING)
              ? wanted
              : new Condition.Without(wanted, unwanted);
    }
    Found first = firstRecords.get(simpler);
    return first != null && first.total() == 0 ? Condition.NOTHING : simpler;
  }

  private Condition atLeast(int count, List<Condition> conditions) {
    List<Condition> possible = new ArrayList<>(conditions.size());
    for (Condition condition : conditions) {
      Condition simpler = simplified(condition);
      if (!simpler.equals(Condition.NOTHING)) {
        possible.add(simpler);
      }
    }
    if (possible.size() < count) {
      return Condition.NOTHING;
    } else if (count == 1) {
      return Condition.any(possible);
    }
    return possible.size() == count
        ? new Condition.All(possible)
        : new Condition.AtLeast(count, possible);
  }
}
