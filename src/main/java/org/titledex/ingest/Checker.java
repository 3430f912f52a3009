package org.titledex.ingest;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.model.Finding;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;

/** Reads RDF as indexing would, and reports the faults in its records instead. */
public final class Checker {
  private Checker() {}

  /** Passes on the findings one at a time, each record's together. */
  public static IndexReport check(IndexRequest request, Rules rules, Consumer<Finding> findings) {
    DocumentBuilder cataloguer = new DocumentBuilder(Scheme.of(Manifest.of(rules, List.of())));
    RunCounts tally = new RunCounts();
    Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
    try (StagingStore stage = new StagingStore(scratch)) {
      StatementIntake intake = Indexer.read(request, rules, cataloguer, stage, scratch, tally);
      Graph graph = new Graph(stage, cataloguer.codes());
      for (var batch = stage.take(); batch != null; batch = stage.take()) {
        for (ResourceLookup.Stored description : batch) {
          Walk walk = graph.walkFrom(description);
          cataloguer.check(walk, findings).ifPresent(record -> tally.wrote(record, walk));
        }
        request.progress().advanced(Progress.Stage.INDEXING, stage.taken(), stage.size());
      }
      tally.warnOfBarren(intake.sources());
    }
    return tally.report(false);
  }
}
