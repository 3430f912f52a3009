package org.titledex.ingest.update;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.blank.Gist;
import org.titledex.ingest.documents.History;

/**
 * Finds the blank records of format 1 that a run has sent again under other ids; see {@link Gist}.
 */
final class FormerIds {
  /** A file with fewer blank resources was too small for its ids to depend on their places. */
  private static final int FEW = 10;

  private final Set<String> newcomers = ConcurrentHashMap.newKeySet();
  private final Snapshot snapshot;
  private final Condition ofFormat1 = Condition.has(History.KEY, History.term(0));
  private final boolean any;
  private final LongAdder blanks = new LongAdder();

  FormerIds(Snapshot snapshot) {
    this.snapshot = snapshot;
    any = !snapshot.sources(ofFormat1, 1).isEmpty();
  }

  /** Notes an arrival, from any thread. */
  void note(Stored arrival, boolean isNew) {
    if (any && ResourceStatements.isBlank(arrival.id())) {
      blanks.increment();
      if (isNew) {
        newcomers.add(arrival.id());
      }
    }
  }

  /** Visits each such record that no resource with an IRI holds. */
  void forEachResent(
      Supplier<Gist> gists,
      ResourceLookup arrivals,
      ResourceLookup indexed,
      Descriptions before,
      Consumer<String> visitor) {
    if (newcomers.isEmpty() || blanks.sum() < FEW) {
      return;
    }
    Gist gist = gists.get();
    Set<Long> sent =
        newcomers.stream()
            .map(id -> gist.of(Objects.requireNonNull(arrivals.get(id)), arrivals))
            .collect(Collectors.toSet());
    snapshot.forEachSource(
        ofFormat1,
        old -> {
          if (old.record() != null
              && arrivals.get(old.id()) == null
              && sent.contains(gist.of(History.description(old), indexed))
              && before.membersOf(old.id()).containsAll(before.citersFromOutside(old.id()))) {
            visitor.accept(old.id());
          }
        });
  }
}
