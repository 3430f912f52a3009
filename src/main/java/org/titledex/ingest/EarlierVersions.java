package org.titledex.ingest;

import java.util.ArrayList;
import java.util.List;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.index.Manifest;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.input.parsing.StatementSink;
import org.titledex.model.IndexReport.WarningGroup;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * A full export removes what it does not hold, but a record that it holds and that cannot be read
 * has not been withdrawn. So the index's version of such a record is sent again in its place. For
 * one thread.
 */
final class EarlierVersions {
  private final Transaction transaction;
  private final RunCounts counts;
  private long kept;

  EarlierVersions(Transaction transaction, RunCounts counts) {
    this.transaction = transaction;
    this.counts = counts;
  }

  /** The descriptions that came under the key of an unreadable record. */
  List<Stored> under(String key) {
    List<Stored> found = new ArrayList<>();
    try {
      Snapshot index = transaction.before();
      if (!Manifest.isEarlier(index.manifest())) {
        index.forEachSource(
            Condition.has(History.KEY, History.term(Hashes.of(key))),
            document -> found.add(History.description(document)));
      }
    } catch (UnavailableException e) {
      throw e;
    } catch (TitledexException damaged) {
      // Replacing is how a damaged index is mended, and the comparison will tell of it.
      return List.of();
    }
    if (!found.isEmpty()) {
      kept++;
      counts.warnings().add("the earlier version of an unreadable record was kept", key);
    }
    return found;
  }

  /** To be called when the removals have been counted. */
  void warnOfThoseNotKept() {
    long unread =
        counts.warnings().groups().stream()
            .filter(
                group ->
                    group.kind().equals(StatementSink.BAD_RECORD)
                        || group.kind().equals(StatementSink.BAD_LINE))
            .mapToLong(WarningGroup::count)
            .sum();
    if (unread > kept && counts.removed() > 0) {
      counts
          .warnings()
          .add(
              "a record may have been removed only because it could not be read",
              "mend what was left out, and send the export again; --strict refuses such a run");
    }
  }
}
