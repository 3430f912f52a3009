package org.titledex.ingest.update;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.engine.Transaction;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.blank.Gist;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.RecordKeys;
import org.titledex.graph.store.StagingStore;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.ingest.documents.Sender;
import org.titledex.ingest.documents.Workers;
import org.titledex.model.Progress;

/**
 * A change to an index that has documents, at a cost that does not depend on the size of the index.
 * It lays descriptions over the index's, a layer at a time, and then writes what they touch.
 *
 * <p>The index has {@code :w} with {@code :i1} and {@code :i2}. The run sends {@code :i2
 * bf:instanceOf :v}.
 *
 * <ol>
 *   <li>{@link #merge}: {@code :i2} has no title, so the link is added to its description. It names
 *       another Work, so its links with {@code :w} are to be edited out.
 *   <li>{@link #deleteRecord}, {@link #follow}, {@link #prune}: these would add more edits.
 *   <li>{@link #write}: the edits are made, which changes {@code :w} and {@code :i2}. Every
 *       document lists what was looked for when it was read, so a lookup finds those to read again:
 *       {@code :w} and {@code :v}.
 * </ol>
 *
 * For one thread, and one use.
 */
public final class Update implements AutoCloseable {
  /** The kind of warning for an id that the index does not know. */
  static final String NO_SUCH_RECORD = "no such record";

  private final Transaction transaction;
  private final DocumentBuilder builder;
  private final RunCounts counts;
  private final Sender sender;
  private final StagingStore arrivals;
  private final IndexedResources indexed;
  private final Descriptions before;
  private final Descriptions arriving;
  private final Edits edits;
  private final Membership membership;
  private final Removals removals;
  private final StagingStore merged;
  private final StagingStore edited;
  private final Ripples ripples;

  /** An update by the descriptions of a sealed stage, which may be empty. */
  public Update(
      Transaction transaction,
      DocumentBuilder builder,
      StagingStore arrivals,
      Sender sender,
      RunCounts counts,
      Path scratch) {
    this.transaction = transaction;
    this.builder = builder;
    this.arrivals = arrivals;
    this.sender = sender;
    this.counts = counts;
    indexed = new IndexedResources(transaction.before(), builder.codes());
    before = new Descriptions(indexed, indexed, builder);
    arriving = new Descriptions(arrivals, new UpdatedResources(indexed, arrivals), builder);
    edits = new Edits(scratch, before, arriving, sender);
    membership = new Membership(indexed, before, arriving, edits, counts.warnings());
    merged = new StagingStore(scratch);
    edited = new StagingStore(scratch);
    removals = new Removals(transaction.before(), membership, sender, this::isSentInFull);
    ripples = new Ripples(transaction.before(), indexed, builder.codes(), scratch);
  }

  /**
   * The first step: merges each arriving description with the index's.
   *
   * @param streams the hashes of the input names that stand for no lasting file
   * @param observer sees each arrival, from any thread
   */
  public void merge(
      Set<Long> streams, IdTerms idTerms, Consumer<Stored> observer, Progress progress) {
    UpdateRule rule = new UpdateRule(arrivals, indexed, before, arriving, sender);
    Merger merger = new Merger(rule, membership, sender, builder.codes(), streams);
    FormerIds formerIds = new FormerIds(transaction.before());
    Workers.drain(
        arrivals,
        batch -> {
          Map<String, KeptDocument> earlier = indexed.withCiters(idsOf(batch));
          List<Stored> results = new ArrayList<>(batch.size());
          for (Stored arrival : batch) {
            observer.accept(arrival);
            KeptDocument kept = earlier.get(arrival.id());
            formerIds.note(arrival, kept == null);
            Stored result = merger.merge(arrival, kept);
            if (result != null) {
              results.add(result);
            }
            if (kept != null && (kept.record() != null || result == null)) {
              counts.heard(arrival.documents());
            }
          }
          lay(results, merged);
          progress.advanced(Progress.Stage.INDEXING, arrivals.taken(), 2 * arrivals.size());
        });
    merged.seal();
    formerIds.forEachResent(
        () -> new Gist(idTerms, builder.codes()),
        arrivals,
        indexed,
        before,
        removals::deleteRecord);
  }

  /** Removes the record that has this id or a member with it, or warns that there is none. */
  public void deleteRecord(String id) {
    if (!removals.deleteRecord(id)) {
      counts.warnings().add(NO_SUCH_RECORD, id);
    }
  }

  /** Removes one member of a record, or warns why not. */
  public void deleteMember(String id) {
    String obstacle = removals.deleteMember(id);
    if (obstacle != null) {
      counts.warnings().add(obstacle, id);
    }
  }

  /** Removes what the run deleted by key, or no longer sends under its key. */
  public void follow(RecordKeys keys) {
    removals.follow(keys);
  }

  /** Removes what the run's source holds and has not sent. */
  public void prune() {
    removals.prune();
  }

  /** The last step: writes the new descriptions, and reads again those that they touch. */
  public void write(Progress progress) {
    ResourceLookup afterMerging = new UpdatedResources(indexed, merged);
    edits.apply(afterMerging, results -> lay(results, edited));
    edited.seal();
    ResourceLookup after = new UpdatedResources(afterMerging, edited, ripples::isAbandoned);
    ripples.removeAbandoned(after, this::isSentInFull);
    Rereader rereader =
        new Rereader(
            transaction, builder, counts, before.graph(), new Graph(after, builder.codes()));
    List<StagingStore> layers = List.of(edited, merged, ripples.touched());
    long total = layers.stream().mapToLong(StagingStore::size).sum();
    for (int i = 0; i < layers.size(); i++) {
      List<StagingStore> above = layers.subList(0, i);
      Workers.drain(
          layers.get(i),
          batch -> {
            batch.removeIf(one -> above.stream().anyMatch(layer -> layer.has(one.id())));
            Map<String, KeptDocument> earlier = indexed.withCiters(idsOf(batch));
            for (Stored description : batch) {
              KeptDocument kept = earlier.get(description.id());
              if (ripples.isAbandoned(description.id())) {
                rereader.remove(kept);
              } else {
                rereader.write(description, kept);
              }
            }
            long done = layers.stream().mapToLong(StagingStore::taken).sum();
            progress.advanced(Progress.Stage.INDEXING, total + done, 2 * total);
          });
    }
  }

  @Override
  public void close() {
    edits.close();
    merged.close();
    edited.close();
    ripples.close();
  }

  private void lay(List<Stored> descriptions, StagingStore layer) {
    ChangedKeys changes = new ChangedKeys();
    for (Stored description : descriptions) {
      ResourceStatements fresh = new ResourceStatements(description, builder.codes());
      layer.add(description, fresh.citations());
      Stored old = indexed.get(description.id());
      changes.note(
          description.id(),
          old == null ? null : new ResourceStatements(old, builder.codes()),
          fresh);
    }
    ripples.follow(changes);
  }

  private boolean isSentInFull(String id) {
    Stored description = merged.get(id);
    return description != null
        && !description.isEmpty()
        && History.of(description).visibility() == History.Visibility.SENT;
  }

  private static List<String> idsOf(List<Stored> batch) {
    return batch.stream().map(Stored::id).toList();
  }
}
