package org.titledex.ingest.documents;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StatementIntake;
import org.titledex.index.codec.RecordCodec;
import org.titledex.input.InputReader;
import org.titledex.input.parsing.Warnings;
import org.titledex.model.CatalogRecord;
import org.titledex.model.IndexReport;

/** Counts what a run does, for its report. Thread-safe. */
public final class RunCounts {
  private static final int REMOVED_NAMED = 5;

  private final Warnings warnings = new Warnings();
  private final LongAdder records = new LongAdder();
  private final LongAdder titles = new LongAdder();
  private final LongAdder series = new LongAdder();
  private final LongAdder added = new LongAdder();
  private final LongAdder changed = new LongAdder();
  private final LongAdder removed = new LongAdder();
  private final TreeMap<String, IndexReport.RemovedRecord> firstRemoved = new TreeMap<>();
  private final List<String> refusals = new CopyOnWriteArrayList<>();
  private final Set<Long> fruitful = ConcurrentHashMap.newKeySet();
  private volatile InputReader.Outcome reading =
      new InputReader.Outcome(0, 0, List.of(), List.of());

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
        for (Long document : documents) {
          if (!fruitful.contains(document)) {
            fruitful.add(document);
          }
        }
      }
    }
  }

  /** Notes documents that had something to say of what the index holds. */
  public void heard(List<Long> documents) {
    fruitful.addAll(documents);
  }

  public void added(long count) {
    added.add(count);
  }

  public void changed() {
    changed.increment();
  }

  /** Notes a record that is gone; its stored form is null if this release cannot read it. */
  public synchronized void removed(String id, @Nullable BytesRef record) {
    removed.increment();
    if (firstRemoved.size() < REMOVED_NAMED || id.compareTo(firstRemoved.lastKey()) < 0) {
      String title =
          record == null ? null : RecordCodec.decodeBrief(record).preferredTitle().text();
      firstRemoved.put(id, new IndexReport.RemovedRecord(id, title));
      if (firstRemoved.size() > REMOVED_NAMED) {
        firstRemoved.pollLastEntry();
      }
    }
  }

  public long removed() {
    return removed.sum();
  }

  /** Notes why the run must not be committed. */
  public void refuse(String reason) {
    refusals.add(reason);
  }

  public boolean isRefused() {
    return !refusals.isEmpty();
  }

  /** Warns of each document from which no record took anything. */
  public void warnOfBarren(List<StatementIntake.ReadDocument> sources) {
    if (reading.files() == 0 && !hasErrors()) {
      warnings.add("nothing to read", "the input holds no RDF or MARC file");
    }
    for (StatementIntake.ReadDocument source : sources) {
      if (!fruitful.contains(source.order()) && !source.deletes()) {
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

  public synchronized IndexReport report(boolean committed) {
    return new IndexReport(
        committed,
        reading.files(),
        reading.passedOver(),
        records.sum(),
        titles.sum(),
        series.sum(),
        added.sum(),
        changed.sum(),
        removed.sum(),
        List.copyOf(firstRemoved.values()),
        warnings.groups(),
        Stream.concat(reading.errors().stream(), refusals.stream()).toList());
  }
}
