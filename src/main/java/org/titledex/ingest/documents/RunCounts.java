package org.titledex.ingest.documents;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StatementIntake;
import org.titledex.input.InputReader;
import org.titledex.input.parsing.Warnings;
import org.titledex.model.CatalogRecord;
import org.titledex.model.IndexReport;

/** Counts what a run does, for its report. Thread-safe. */
public final class RunCounts {
  private final Warnings warnings = new Warnings();
  private final LongAdder records = new LongAdder();
  private final LongAdder titles = new LongAdder();
  private final LongAdder series = new LongAdder();
  private final LongAdder removed = new LongAdder();
  private final Set<Long> fruitful = ConcurrentHashMap.newKeySet();
  private volatile InputReader.Outcome reading = new InputReader.Outcome(0, 0, List.of());

  public Warnings warnings() {
    return warnings;
  }

  public void read(InputReader.Outcome outcome) {
    reading = outcome;
  }

  public void wrote(CatalogRecord record, Walk walk) {
    records.increment();
    titles.add(record.titles().size());
    series.add(record.series().size());
    for (var description : walk.descriptionsRead()) {
      // What many documents repeat, such as a language's label, shows nothing about any of them.
      List<Long> documents = description.stored().documents();
      if (description == walk.start() || documents.size() < 100) {
        documents.stream().filter(document -> !fruitful.contains(document)).forEach(fruitful::add);
      }
    }
  }

  public void removed() {
    removed.increment();
  }

  /** Warns of each document from which no record took anything. */
  public void warnOfBarren(List<StatementIntake.ReadDocument> sources) {
    if (reading.files() == 0 && !hasErrors()) {
      warnings.add("nothing to read", "the input holds no RDF file");
    }
    for (StatementIntake.ReadDocument source : sources) {
      if (!fruitful.contains(source.order())) {
        String held =
            source.classes().isEmpty()
                ? "no typed resource"
                : "mostly " + String.join(", ", source.classes());
        warnings.add("a file yields no title", source.name() + " holds " + held);
      }
    }
  }

  public boolean hasErrors() {
    return !reading.errors().isEmpty();
  }

  public boolean hasWarnings() {
    return !warnings.groups().isEmpty();
  }

  public long records() {
    return records.sum();
  }

  public IndexReport report(boolean committed) {
    return new IndexReport(
        committed,
        reading.files(),
        reading.passedOver(),
        records.sum(),
        titles.sum(),
        series.sum(),
        removed.sum(),
        warnings.groups(),
        reading.errors());
  }
}
