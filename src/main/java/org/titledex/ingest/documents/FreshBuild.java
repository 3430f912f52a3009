package org.titledex.ingest.documents;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Transaction;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StagingStore;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Progress;

/** Writes a document for every description of a stage, into an index that starts empty. */
public record FreshBuild(DocumentBuilder builder, Transaction transaction, RunCounts counts) {
  /** How many descriptions a thread may have read for records that it has not yet written. */
  private static final int MOST_HELD = 2000;

  private record ReadRecord(Walk walk, @Nullable CatalogRecord record, History history) {}

  /** Returns when all are written. */
  public void write(StagingStore stage, Function<Stored, History> historyOf, Progress progress) {
    Graph graph = new Graph(stage, builder.codes());
    Workers.drain(
        stage,
        batch -> {
          // One step at a time for the whole batch, so that each finds its code and tables in the
          // processor's caches.
          List<ReadRecord> readings = new ArrayList<>(batch.size());
          int held = 0;
          Deque<Walk> walks = new ArrayDeque<>(graph.walksFrom(batch));
          for (Walk walk = walks.poll(); walk != null; walk = walks.poll()) {
            History history = historyOf.apply(walk.start().stored());
            CatalogRecord record =
                history.visibility() == History.Visibility.ORPHAN
                    ? null
                    : builder.read(walk, counts.warnings());
            boolean plain = record != null || history.visibility() == History.Visibility.SENT;
            readings.add(
                new ReadRecord(
                    walk,
                    record,
                    plain ? history.withVisibility(History.Visibility.PLAIN) : history));
            if (record != null) {
              counts.wrote(record, walk);
            }
            held += walk.descriptionsRead().size();
            if (held > MOST_HELD) {
              put(readings);
              held = 0;
            }
          }
          put(readings);
          progress.advanced(Progress.Stage.INDEXING, stage.taken(), stage.size());
        });
  }

  private void put(List<ReadRecord> readings) {
    readings.stream()
        .map(read -> builder.document(read.walk(), read.record(), read.history()))
        .toList()
        .forEach(transaction::put);
    readings.clear();
  }
}
