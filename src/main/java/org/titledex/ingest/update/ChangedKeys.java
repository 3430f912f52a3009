package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.graph.Citation;
import org.titledex.graph.ResourceStatements;
import org.titledex.index.Fields;
import org.titledex.ingest.compare.Outline;

/** Gathers the keys under which the documents are found that some changes touch. For one thread. */
final class ChangedKeys {
  private static final int KEYS_AT_ONCE = 500;

  private final Set<String> cited = new HashSet<>();
  private final Set<BytesRef> members = new HashSet<>();
  private final Set<BytesRef> reads = new HashSet<>();
  private final List<Citation> withdrawn = new ArrayList<>();

  /** Notes that a description was added, replaced or removed. */
  void note(String id, @Nullable ResourceStatements old, @Nullable ResourceStatements fresh) {
    if (old != null && fresh != null && old.stored().bytes().equals(fresh.stored().bytes())) {
      return;
    }
    members.add(Keys.hashed(id));
    reads.add(Keys.hashed(id));
    Set<Citation> was = old == null ? Set.of() : old.citations();
    Set<Citation> is = fresh == null ? Set.of() : fresh.citations();
    Stream.concat(was.stream(), is.stream())
        .filter(citation -> was.contains(citation) != is.contains(citation))
        .forEach(
            citation -> {
              cited.add(citation.target());
              members.add(Keys.hashed(citation.target()));
              reads.add(citation.key());
              if (was.contains(citation) && Outline.isPositional(citation.target())) {
                withdrawn.add(citation);
              }
            });
  }

  /**
   * The citations of {@linkplain Outline#isPositional positional} resources that are no longer
   * made.
   */
  List<Citation> withdrawn() {
    return withdrawn;
  }

  /** Visits the touched documents, some more than once. */
  void forEachTouched(Snapshot snapshot, Consumer<Snapshot.KeptDocument> visitor) {
    Map.of(
            Document.ID,
            cited.stream().map(BytesRef::new).toList(),
            Fields.MEMBER,
            List.copyOf(members),
            Fields.READS,
            List.copyOf(reads))
        .forEach(
            (field, keys) -> {
              for (int from = 0; from < keys.size(); from += KEYS_AT_ONCE) {
                snapshot.forEachSource(
                    new Condition.Has(
                        field, keys.subList(from, Math.min(keys.size(), from + KEYS_AT_ONCE))),
                    visitor);
              }
            });
  }
}
