package org.titledex.ingest;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Transaction;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.blank.BlankIds;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.Delivery;
import org.titledex.index.Fields;
import org.titledex.index.RecordLookup;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.FreshBuild;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.ingest.documents.Sender;
import org.titledex.ingest.format.KeptTerms;
import org.titledex.ingest.format.LocalIdTerms;
import org.titledex.ingest.update.IndexedResources;
import org.titledex.ingest.update.Update;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;
import org.titledex.rules.Rules;

/** One {@code index} run, from reading to the commit or the refusal. */
final class IndexRun {
  private final IndexRequest request;
  private final Transaction transaction;
  private final Map<String, String> stored;
  private final DocumentBuilder builder;
  private final Path scratch;
  private final RunCounts counts;
  private final Sender sender;

  /**
   * A run within a transaction.
   *
   * @param stored the manifest of the index; empty if there is none
   */
  IndexRun(
      IndexRequest request,
      Transaction transaction,
      Map<String, String> stored,
      DocumentBuilder builder,
      Path scratch,
      RunCounts counts) {
    this.request = request;
    this.transaction = transaction;
    this.stored = stored;
    this.builder = builder;
    this.scratch = scratch;
    this.counts = counts;
    sender = Sender.of(request.source(), request.prune());
  }

  /** Reads and writes, adds to the manifest, and tells whether the result may be committed. */
  boolean run(Rules rules, Map<String, String> manifest) {
    IdTerms idTerms = new IdTerms(manifest.getOrDefault(LocalIdTerms.ENTRY, ""));
    boolean afresh = request.replace() || stored.isEmpty();
    boolean full = request.replace() || request.prune();
    try (Reading reading = new Reading(builder, idTerms, scratch, counts)) {
      EarlierVersions earlier = new EarlierVersions(transaction, counts);
      reading.read(
          request,
          rules,
          afresh ? BlankIds.EarlierBlanks.NONE : new IndexedBlanks(),
          full && !stored.isEmpty() ? earlier::under : key -> List.of());
      if (full && !stored.isEmpty()) {
        reading.refuseIfIncomplete(request.replace() ? "--replace" : "--prune");
      }
      boolean allOrNothing = full || request.strict() || request.allOrNothing();
      if ((counts.hasErrors() && (allOrNothing || !reading.readAnything())) || mustStop()) {
        return false;
      }
      RivalVersions rivals = new RivalVersions(builder, reading.stage(), counts.warnings());
      if (!afresh) {
        update(reading, rivals, idTerms);
      } else if (stored.isEmpty()) {
        build(reading, rivals, transaction);
        counts.added(counts.records());
      } else {
        replace(reading, rivals);
      }
      if (full) {
        earlier.warnOfThoseNotKept();
        if (counts.removed() > 0) {
          reading.warnOfPassedOver();
        }
      }
      // A source that has no news only moves its bookmark.
      if (request.bookmark() == null || !request.inputs().isEmpty()) {
        reading.warnOfBarren();
      }
      if (!reading.keys().isEmpty()) {
        manifest.put(KeptTerms.HAS_KEYED_RECORDS, "");
      }
      Sources.note(request.source(), manifest);
      if (request.bookmark() != null) {
        manifest.put(Bookmarks.entry(request.source()), request.bookmark());
      }
      return !mustStop();
    }
  }

  private boolean mustStop() {
    return counts.isRefused() || (request.strict() && counts.hasWarnings());
  }

  private void build(Reading reading, RivalVersions rivals, Transaction into) {
    new FreshBuild(builder, into, counts)
        .write(
            reading.stage(),
            arrival -> {
              rivals.check(arrival);
              return sender.historyOf(arrival);
            },
            request.progress());
  }

  private void replace(Reading reading, RivalVersions rivals) {
    try (ComparedBuild replacement = new ComparedBuild(transaction, scratch)) {
      build(reading, rivals, replacement);
      if (counts.records() == 0) {
        throw new TitledexException("the input holds no record, so the index was not replaced");
      }
      try {
        limitLoss(replacement.compare(counts), "the index's");
      } catch (TitledexException e) {
        // Replacing is how a damaged index is mended.
        if (request.maxLoss() < 100 || e instanceof UnavailableException) {
          throw e;
        }
        counts
            .warnings()
            .add(
                "the old index could not be compared with the new", String.valueOf(e.getMessage()));
      }
    }
  }

  private void update(Reading reading, RivalVersions rivals, IdTerms idTerms) {
    Set<Long> streams =
        request.inputs().stream()
            .filter(Input.FromStream.class::isInstance)
            .map(input -> Delivery.hashOfFile(((Input.FromStream) input).name()))
            .collect(Collectors.toSet());
    try (Update update =
        new Update(transaction, builder, reading.stage(), sender, counts, scratch)) {
      update.merge(streams, idTerms, rivals::check, request.progress());
      update.follow(reading.keys());
      if (request.prune()) {
        update.prune();
      }
      update.write(request.progress());
    }
    if (counts.removed() > 0 && request.maxLoss() < 100) {
      boolean bySource = request.prune() || request.source() != null;
      long held = bySource ? count(Condition.all(Fields.EVERY_RECORD, sender.holdings())) : 0;
      limitLoss(
          held > 0 ? held : count(Fields.EVERY_RECORD), held > 0 ? "the source's" : "the index's");
    }
  }

  private long count(Condition records) {
    return transaction.before().find(records, -1, 0, Integer.MAX_VALUE).total();
  }

  private void limitLoss(long held, String whose) {
    long lost = counts.removed();
    if (lost * 100.0 > request.maxLoss() * held) {
      counts.refuse(
          String.format(
              Locale.ROOT,
              "the run would remove %,d of %s %,d records, more than the %s%% allowed; if that is"
                  + " meant, give --max-loss %d",
              lost,
              whose,
              held,
              BigDecimal.valueOf(request.maxLoss()).stripTrailingZeros().toPlainString(),
              Math.min(100, (lost * 100 + held - 1) / held)));
    }
  }

  /** The blank records of the index, as those of the run meet them. */
  private final class IndexedBlanks implements BlankIds.EarlierBlanks {
    private final IndexedResources indexed =
        new IndexedResources(transaction.before(), builder.codes());

    @Override
    public @Nullable BytesRef description(String id) {
      Stored description = indexed.get(id);
      return description == null ? null : description.bytes();
    }

    @Override
    public boolean makesWay(String id) {
      Stored earlier = indexed.get(id);
      if (earlier == null || (sender.sendsAll() && sender.aloneHolds(History.of(earlier)))) {
        return true;
      }
      if (!RecordLookup.find(transaction.before(), id)
          .filter(record -> record.id().equals(id))
          .isEmpty()) {
        counts
            .warnings()
            .add(
                "a record with no IRI differs from an earlier one only in what is not indexed, and both are kept",
                id);
      }
      return false;
    }
  }
}
