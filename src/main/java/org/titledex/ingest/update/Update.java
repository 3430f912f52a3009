package org.titledex.ingest.update;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.engine.Transaction;
import org.titledex.graph.Citation;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StagingStore;
import org.titledex.index.RecordLookup;
import org.titledex.index.codec.RecordCodec;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.ingest.documents.StoredSource;
import org.titledex.ingest.documents.Workers;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Progress;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * A change to an index that has documents. Every document lists what was looked for when it was
 * read, so the ones that a change touches are found by lookup, at a cost that does not depend on
 * the size of the index.
 */
public final class Update implements AutoCloseable {
  private static final Meaning FROM_A_MEMBER = new Meaning(Property.INSTANCE_OF, false);
  private static final Set<Meaning> FROM_BELOW =
      Set.of(
          FROM_A_MEMBER,
          new Meaning(Property.PART_OF, false),
          new Meaning(Property.HAS_PART, true));

  private final Transaction transaction;
  private final DocumentBuilder cataloguer;
  private final RunCounts tally;
  private final IndexedResources indexed;
  private final Graph before;
  private final StagingStore replacements;
  private final StagingStore touched;
  private final Set<String> removed = new HashSet<>();
  private final Deque<Citation> withdrawnFromBlanks = new ArrayDeque<>();

  public Update(
      Transaction transaction, DocumentBuilder cataloguer, RunCounts tally, Path scratch) {
    this.transaction = transaction;
    this.cataloguer = cataloguer;
    this.tally = tally;
    indexed = new IndexedResources(transaction.before(), cataloguer.codes());
    before = new Graph(indexed, cataloguer.codes());
    replacements = new StagingStore(scratch);
    touched = new StagingStore(scratch);
  }

  /** Lets each arriving description replace the index's. */
  public void replaceWith(StagingStore arrivals) {
    References references = new References(cataloguer, new Graph(arrivals, cataloguer.codes()));
    Workers.drain(
        arrivals,
        batch -> {
          Map<String, KeptDocument> earlier =
              indexed.sources(batch.stream().map(Stored::id).toList());
          ChangedKeys changes = new ChangedKeys();
          for (Stored arrival : batch) {
            Walk fresh = references.arriving().walkFrom(arrival);
            KeptDocument source = earlier.get(arrival.id());
            Walk old = source == null ? null : walkBefore(source);
            if (old == null || !references.onlyRefersTo(old, fresh)) {
              replacements.add(arrival, fresh.start().citations());
              changes.note(arrival.id(), old == null ? null : old.start(), fresh.start());
            }
          }
          follow(changes);
        });
  }

  /** Removes the record that has this id or a member with it, and tells whether there was one. */
  public boolean remove(String id) {
    List<KeptDocument> roots = transaction.before().sources(RecordLookup.withId(id), 1);
    for (KeptDocument root : roots) {
      Set<String> family = new LinkedHashSet<>(List.of(root.id()));
      RecordCodec.decode(requireNonNull(root.record()))
          .members()
          .forEach(member -> family.add(member.id()));
      Map<String, KeptDocument> sources = indexed.sources(List.copyOf(family));
      ChangedKeys changes = new ChangedKeys();
      for (String member : List.copyOf(family)) {
        KeptDocument source = sources.get(member);
        if (source != null && !member.equals(root.id()) && isAlsoUnderAnother(source, family)) {
          family.remove(member);
        } else if (source != null) {
          remove(source, changes);
        }
      }
      follow(changes);
    }
    return !roots.isEmpty();
  }

  /** Writes the new descriptions, and reads again those that they touch. */
  public void write(Progress progress) {
    replacements.seal();
    ResourceLookup overlay = new UpdatedResources(indexed, replacements, removed);
    removeAbandonedBlanks(new Graph(overlay, cataloguer.codes()));
    touched.seal();
    Graph after = new Graph(overlay, cataloguer.codes());
    long total = replacements.size() + touched.size();
    for (StagingStore stage : List.of(replacements, touched)) {
      Workers.drain(
          stage,
          batch -> {
            Map<String, KeptDocument> earlier =
                indexed.sources(batch.stream().map(Stored::id).toList());
            for (Stored description : batch) {
              boolean arrived = stage == replacements;
              if (arrived
                  || !(replacements.has(description.id()) || removed.contains(description.id()))) {
                write(after, description, earlier.get(description.id()), arrived);
              }
            }
            progress.advanced(
                Progress.Stage.INDEXING, replacements.taken() + touched.taken(), total);
          });
    }
  }

  @Override
  public void close() {
    replacements.close();
    touched.close();
  }

  /** Synchronized because a snapshot visits for one thread at a time. */
  private synchronized void follow(ChangedKeys changes) {
    changes.forEachTouched(
        transaction.before(), source -> touched.add(StoredSource.description(source), List.of()));
    withdrawnFromBlanks.addAll(changes.withdrawnFromBlanks());
  }

  /**
   * No update can name a blank resource, so it goes with the description that held it, and its own
   * blank parts with it.
   */
  private void removeAbandonedBlanks(Graph after) {
    for (Citation lost = withdrawnFromBlanks.poll();
        lost != null;
        lost = withdrawnFromBlanks.poll()) {
      boolean lostItsHolder = !FROM_BELOW.contains(lost.meaning());
      KeptDocument blank =
          replacements.has(lost.target()) || removed.contains(lost.target())
              ? null
              : indexed.source(lost.target());
      if (blank != null
          && !after.isCited(
              blank.id(), meaning -> !(lostItsHolder && FROM_BELOW.contains(meaning)))) {
        ChangedKeys changes = new ChangedKeys();
        remove(blank, changes);
        follow(changes);
      }
    }
  }

  private void write(
      Graph after, Stored description, @Nullable KeptDocument earlier, boolean arrived) {
    if (description.bytes().length == 0
        && !after.isCited(description.id(), FROM_A_MEMBER::equals)) {
      // It stood for an undescribed Work, which has now lost its last Instance.
      transaction.remove(description.id());
      noteIfLost(earlier);
      return;
    }
    Walk walk = after.walkFrom(description);
    CatalogRecord record = cataloguer.read(walk, tally.warnings());
    int flags =
        earlier == null
            ? 0
            : earlier.record() != null
                ? StoredSource.ONCE_A_RECORD
                : StoredSource.flags(earlier) & StoredSource.ONCE_A_RECORD;
    if (!arrived
        && earlier != null
        && record != null
        && flags == 0
        && isOrphan(walk, earlier, after)) {
      record = null;
      flags = StoredSource.ORPHAN;
    }
    transaction.put(cataloguer.document(walk, record, record == null ? flags : 0));
    if (record == null) {
      noteIfLost(earlier);
    } else {
      tally.wrote(record, walk);
    }
  }

  /** A mention does not become a record because the last record that cited it has gone. */
  private boolean isOrphan(Walk walk, KeptDocument earlier, Graph after) {
    Predicate<Meaning> fromOutside = meaning -> !meaning.equals(FROM_A_MEMBER);
    return cataloguer.isStub(walk)
        && !after.isCited(earlier.id(), fromOutside)
        && (StoredSource.flags(earlier) == StoredSource.ORPHAN
            || before.isCited(earlier.id(), fromOutside)
            || cataloguer.isMention(walkBefore(earlier)));
  }

  /** An Instance that is bound with another Work stays for that one, and its Items with it. */
  private boolean isAlsoUnderAnother(KeptDocument member, Set<String> family) {
    return walkBefore(member).node().nodes(Property.INSTANCE_OF).stream()
        .anyMatch(
            above ->
                !above.isBlank()
                    && !family.contains(above.id())
                    && !removed.contains(above.id())
                    && above.isDescribed());
  }

  private void remove(KeptDocument source, ChangedKeys changes) {
    if (removed.add(source.id())) {
      transaction.remove(source.id());
      noteIfLost(source);
      changes.note(source.id(), walkBefore(source).start(), null);
    }
  }

  private void noteIfLost(@Nullable KeptDocument earlier) {
    if (earlier != null && earlier.record() != null) {
      tally.removed();
    }
  }

  private Walk walkBefore(KeptDocument source) {
    return before.walkFrom(StoredSource.description(source));
  }
}
