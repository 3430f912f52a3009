package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.Citation;
import org.titledex.graph.IriCodes;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.index.Fields;
import org.titledex.ingest.documents.History;

/**
 * The descriptions that an index holds. It remembers the last few, since each look may be a request
 * to a server. Thread-safe.
 */
public final class IndexedResources implements ResourceLookup {
  private static final int REMEMBERED = 4096;
  private static final int LARGEST_REMEMBERED = 2048;
  private static final int FEW_CITERS = 16;
  private static final BytesRef PAST_ALL_MEANINGS = new BytesRef(new byte[] {-1, -1, -1, -1});

  private final Snapshot snapshot;
  private final IriCodes codes;
  private final Map<String, Optional<KeptDocument>> sources = new ConcurrentHashMap<>();

  /** For a resource, its citers by citation; empty if they are too many to fetch at once. */
  private final Map<String, Optional<Map<Citation, List<String>>>> citers =
      new ConcurrentHashMap<>();

  /** Those of a snapshot, which stays the caller's to close. */
  public IndexedResources(Snapshot snapshot, IriCodes codes) {
    this.snapshot = snapshot;
    this.codes = codes;
  }

  @Nullable KeptDocument source(String id) {
    Optional<KeptDocument> known = sources.get(id);
    return known != null ? known.orElse(null) : sources(List.of(id)).get(id);
  }

  /** The documents with these ids. Who cites each is fetched too, as that will soon be asked. */
  Map<String, KeptDocument> withCiters(List<String> ids) {
    if (ids.isEmpty()) {
      return Map.of();
    }
    Map<Citation, List<String>> all = citersOf(ids, FEW_CITERS + 4 * ids.size());
    if (all != null) {
      ids.forEach(id -> keep(citers, id, Optional.of(all)));
    }
    return sources(ids);
  }

  /** Some of the documents that were read with the help of this description. */
  List<KeptDocument> readersOf(String id) {
    return snapshot.sources(Condition.has(Fields.READS, Keys.hashed(id)), FEW_CITERS);
  }

  private Map<String, KeptDocument> sources(List<String> ids) {
    Map<String, KeptDocument> found = new HashMap<>();
    snapshot
        .sources(Condition.has(Document.ID, ids), ids.size())
        .forEach(source -> found.put(source.id(), source));
    ids.forEach(id -> remember(id, found.get(id)));
    return found;
  }

  @Override
  public @Nullable Stored get(String id) {
    KeptDocument source = source(id);
    return source == null ? null : History.description(source);
  }

  @Override
  public List<String> making(Citation citation, int most) {
    Optional<Map<Citation, List<String>>> all = citers.get(citation.target());
    if (all == null) {
      all = Optional.ofNullable(citersOf(List.of(citation.target()), FEW_CITERS));
      keep(citers, citation.target(), all);
    }
    return all.map(byCitation -> byCitation.getOrDefault(citation, List.of()))
        .orElseGet(
            () ->
                fetch(Condition.has(Fields.CITES, citation.key()), most).stream()
                    .map(KeptDocument::id)
                    .toList());
  }

  /** Readers ask of a resource in many ways, so all are answered at once; null if too many. */
  private @Nullable Map<Citation, List<String>> citersOf(List<String> targets, int most) {
    List<KeptDocument> found =
        fetch(
            new Condition.Any(
                targets.stream()
                    .map(Keys::hashed)
                    .<Condition>map(
                        start ->
                            new Condition.Between(
                                Fields.CITES, start, Keys.join(start, PAST_ALL_MEANINGS)))
                    .toList()),
            most + 1);
    if (found.size() > most) {
      return null;
    }
    Set<String> wanted = Set.copyOf(targets);
    Map<Citation, List<String>> byCitation = new HashMap<>();
    for (KeptDocument citer : found) {
      for (Citation citation :
          new ResourceStatements(History.description(citer), codes).citations()) {
        if (wanted.contains(citation.target())) {
          byCitation.computeIfAbsent(citation, unused -> new ArrayList<>()).add(citer.id());
        }
      }
    }
    return byCitation;
  }

  private List<KeptDocument> fetch(Condition citing, int most) {
    List<KeptDocument> found = snapshot.sources(citing, most);
    found.forEach(source -> remember(source.id(), source));
    return found;
  }

  private void remember(String id, @Nullable KeptDocument source) {
    if (source == null || source.source().length <= LARGEST_REMEMBERED) {
      keep(sources, id, Optional.ofNullable(source));
    }
  }

  private static <T> void keep(Map<String, T> memory, String id, T value) {
    if (memory.size() > REMEMBERED) {
      memory.clear();
    }
    memory.put(id, value);
  }
}
