package org.titledex.ingest;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.blank.BlankIds;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.RecordKeys;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.ingest.documents.Workers;
import org.titledex.input.InputReader;
import org.titledex.input.PassedOverFile;
import org.titledex.input.parsing.StatementSink;
import org.titledex.model.IndexRequest;
import org.titledex.rules.Rules;

/** The inputs of a run, read into descriptions. */
final class Reading implements AutoCloseable {
  private final StagingStore stage;
  private final StatementIntake intake;
  private final RunCounts counts;
  private List<PassedOverFile> passedOver = List.of();

  Reading(DocumentBuilder builder, IdTerms idTerms, Path scratch, RunCounts counts) {
    this.counts = counts;
    stage = new StagingStore(scratch);
    intake = new StatementIntake(builder.codes(), idTerms, stage, scratch, counts.warnings());
  }

  /** Reads every input, and seals the stage as {@link StatementIntake#seal} does. */
  void read(
      IndexRequest request,
      Rules rules,
      BlankIds.EarlierBlanks index,
      Function<String, List<Stored>> standIns) {
    readInputs(request, rules, false);
    intake.seal(index, standIns);
    intake.warnOfOverruled(request.replace() || request.prune());
  }

  /** As {@link #read}, with the notes by which a finding is traced to its MARC field. */
  void readToCheck(IndexRequest request, Rules rules) {
    readInputs(request, rules, true);
    intake.seal();
    intake.warnOfOverruled(true);
  }

  private void readInputs(IndexRequest request, Rules rules, boolean checking) {
    InputReader.Outcome outcome =
        new InputReader(rules, request.contexts(), request.base(), counts.warnings())
            .read(request.inputs(), intake, checking, Workers.THREADS, request.progress());
    counts.read(outcome);
    passedOver = outcome.foreign();
  }

  StagingStore stage() {
    return stage;
  }

  RecordKeys keys() {
    return intake.keys();
  }

  /** Whether any document was read to its end. */
  boolean readAnything() {
    return !intake.documents().isEmpty();
  }

  /** Refuses the run if an input looks like an export that failed. */
  void refuseIfIncomplete(String option) {
    String consequence = ", which " + option + " takes for a failed export";
    intake.documents().stream()
        .filter(StatementIntake.ReadDocument::empty)
        .forEach(document -> counts.refuse(document.name() + ": the file is empty" + consequence));
    passedOver.stream()
        .filter(PassedOverFile::isFailedExport)
        .forEach(file -> counts.refuse(file.describe() + consequence));
    counts.warnings().groups().stream()
        .filter(group -> group.kind().equals(StatementSink.CUT_LINE))
        .flatMap(group -> group.places().stream())
        .forEach(place -> counts.refuse(place + ": the file is cut short" + consequence));
    if (!readAnything() && !counts.hasErrors()) {
      counts.refuse("the input holds no file to read" + consequence);
    }
  }

  /** Names the files that may have held the removed records. A README cannot have. */
  void warnOfPassedOver() {
    passedOver.stream()
        .filter(file -> PassedOverFile.isExportName(file.name()))
        .forEach(
            file ->
                counts
                    .warnings()
                    .add("a file was passed over while records were removed", file.describe()));
  }

  /** To be called when every record has been counted. */
  void warnOfBarren() {
    counts.warnOfBarren(intake.documents());
  }

  @Override
  public void close() {
    stage.close();
    intake.close();
  }
}
