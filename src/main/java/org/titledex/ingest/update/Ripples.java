package org.titledex.ingest.update;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Snapshot;
import org.titledex.graph.Citation;
import org.titledex.graph.Graph;
import org.titledex.graph.IriCodes;
import org.titledex.graph.Node;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.store.StagingStore;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * How far a change reaches: the documents that must be read again, and the {@linkplain
 * Outline#isPositional positional} resources that nothing holds any more. No update can name one of
 * those, so it goes with the description that held it, and its own parts with it.
 */
final class Ripples implements AutoCloseable {
  private static final Set<Meaning> FROM_BELOW =
      Set.of(
          Outline.UP, new Meaning(Property.PART_OF, false), new Meaning(Property.HAS_PART, true));
  private static final BytesRef LOST_ITS_HOLDER = new BytesRef(new byte[] {1});

  private final Snapshot snapshot;
  private final IndexedResources indexed;
  private final IriCodes codes;
  private final StagingStore touched;
  private final StagingStore uncited;
  private final Set<Long> abandoned = new HashSet<>();

  Ripples(Snapshot snapshot, IndexedResources indexed, IriCodes codes, Path scratch) {
    this.snapshot = snapshot;
    this.indexed = indexed;
    this.codes = codes;
    touched = new StagingStore(scratch);
    uncited = new StagingStore(scratch);
  }

  /** Takes in some changes, from any thread. */
  void follow(ChangedKeys changes) {
    touch(changes);
    for (Citation lost : changes.withdrawn()) {
      BytesRef how = FROM_BELOW.contains(lost.meaning()) ? new BytesRef() : LOST_ITS_HOLDER;
      uncited.add(lost.target(), 0, new BytesRef(), how, List.of());
    }
  }

  /** Ends the following. {@code after} must leave out what {@link #isAbandoned} comes to name. */
  void removeAbandoned(ResourceLookup after, Predicate<String> sentInFull) {
    uncited.seal();
    Graph graph = new Graph(after, codes);
    for (List<Stored> batch = uncited.take(); batch != null; batch = uncited.take()) {
      Deque<Loose> waiting = new ArrayDeque<>();
      batch.forEach(one -> waiting.add(new Loose(one.id(), !one.isEmpty())));
      ChangedKeys changes = new ChangedKeys();
      for (Loose next = waiting.poll(); next != null; next = waiting.poll()) {
        String id = next.id();
        boolean lostItsHolder = next.lostItsHolder();
        Stored old = isAbandoned(id) || sentInFull.test(id) ? null : indexed.get(id);
        if (old == null || graph.isCited(id, by -> !(lostItsHolder && FROM_BELOW.contains(by)))) {
          continue;
        }
        abandoned.add(Hashes.of(id));
        touched.add(old, List.of());
        ResourceStatements statements = new ResourceStatements(old, codes);
        changes.note(id, statements, null);
        statements.citations().stream()
            .filter(lost -> Outline.isPositional(lost.target()))
            .forEach(
                lost ->
                    waiting.add(new Loose(lost.target(), !FROM_BELOW.contains(lost.meaning()))));
        after.making(new Citation(id, Outline.UP), Node.MOST_MEMBERS).stream()
            .filter(Outline::isPositional)
            .forEach(member -> waiting.add(new Loose(member, true)));
      }
      touch(changes);
    }
    touched.seal();
  }

  private record Loose(String id, boolean lostItsHolder) {}

  boolean isAbandoned(String id) {
    return !abandoned.isEmpty() && abandoned.contains(Hashes.of(id));
  }

  /** The descriptions to read again or, if abandoned, to remove. */
  StagingStore touched() {
    return touched;
  }

  /** Synchronized because a snapshot visits for one thread at a time. */
  private synchronized void touch(ChangedKeys changes) {
    changes.forEachTouched(snapshot, source -> touched.add(History.description(source), List.of()));
  }

  @Override
  public void close() {
    touched.close();
    uncited.close();
  }
}
