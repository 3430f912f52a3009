package org.titledex.ingest;

import java.util.List;
import java.util.function.Consumer;
import org.titledex.graph.Graph;
import org.titledex.graph.Literal;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.Walk;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.StagingStore;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.input.marc.fields.MarcNotes;
import org.titledex.model.Finding;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;
import org.titledex.vocabulary.Property;

/** Reads the input as indexing would, and reports the faults in its records instead. */
public final class Checker {
  private Checker() {}

  /** Passes on the findings one at a time, each record's together. */
  public static IndexReport check(IndexRequest request, Rules rules, Consumer<Finding> findings) {
    DocumentBuilder builder = new DocumentBuilder(Scheme.of(Manifest.of(rules, List.of())));
    RunCounts counts = new RunCounts();
    try (Reading reading = new Reading(builder, new IdTerms(""), DryRun.SCRATCH, counts)) {
      reading.readToCheck(request, rules);
      StagingStore stage = reading.stage();
      RivalVersions rivals = new RivalVersions(builder, stage, counts.warnings());
      Graph graph = new Graph(stage, builder.codes());
      for (var batch = stage.take(); batch != null; batch = stage.take()) {
        for (ResourceLookup.Stored description : batch) {
          rivals.check(description);
          Walk walk = graph.walkFrom(description);
          MarcNotes marc =
              new MarcNotes(
                  walk.node().literals(Property.NOTE).stream().map(Literal::text).toList());
          marc.faults(description.id()).forEach(findings);
          builder
              .check(walk, finding -> findings.accept(marc.naming(finding)))
              .ifPresent(record -> counts.wrote(record, walk));
        }
        request.progress().advanced(Progress.Stage.INDEXING, stage.taken(), stage.size());
      }
      reading.warnOfBarren();
    }
    return counts.report(false);
  }
}
