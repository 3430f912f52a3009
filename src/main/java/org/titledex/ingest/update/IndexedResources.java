package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.Citation;
import org.titledex.graph.IriCodes;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.index.Fields;
import org.titledex.ingest.documents.StoredSource;

/**
 * The descriptions that an index holds. It remembers the last few, since each look may be a request
 * to a server. Thread-safe.
 */
final class IndexedResources implements ResourceLookup {
  private static final int REMEMBERED = 4096;
  private static final int LARGEST_REMEMBERED = 2048;
  private static final int FEW_CITERS = 16;

  private final Snapshot snapshot;
  private final IriCodes codes;
  private final Map<String, Optional<KeptDocument>> sources = new ConcurrentHashMap<>();

  /** For a resource, its citers by citation; empty if they are too many to fetch at once. */
  private final Map<String, Optional<Map<Citation, List<String>>>> citers =
      new ConcurrentHashMap<>();

  IndexedResources(Snapshot snapshot, IriCodes codes) {
    this.snapshot = snapshot;
    this.codes = codes;
  }

  @Nullable KeptDocument source(String id) {
    Optional<KeptDocument> known = sources.get(id);
    return known != null ? known.orElse(null) : sources(List.of(id)).get(id);
  }

  Map<String, KeptDocument> sources(List<String> ids) {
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
    return source == null ? null : StoredSource.description(source);
  }

  @Override
  public List<String> making(Citation citation, int most) {
    Optional<Map<Citation, List<String>>> all = citers.get(citation.target());
    if (all == null) {
      all = citersOf(citation.target());
      keep(citers, citation.target(), all);
    }
    return all.map(byCitation -> byCitation.getOrDefault(citation, List.of()))
        .orElseGet(
            () -> fetch(List.of(citation.key()), most).stream().map(KeptDocument::id).toList());
  }

  /** Readers ask of one resource in many ways, so all are answered with one look. */
  private Optional<Map<Citation, List<String>>> citersOf(String target) {
    List<KeptDocument> found =
        fetch(
            codes.tracked().stream().map(meaning -> new Citation(target, meaning).key()).toList(),
            FEW_CITERS + 1);
    if (found.size() > FEW_CITERS) {
      return Optional.empty();
    }
    Map<Citation, List<String>> byCitation = new HashMap<>();
    for (KeptDocument citer : found) {
      for (Citation citation :
          new org.titledex.graph.ResourceStatements(StoredSource.description(citer), codes)
              .citations()) {
        if (citation.target().equals(target)) {
          byCitation.computeIfAbsent(citation, unused -> new ArrayList<>()).add(citer.id());
        }
      }
    }
    return Optional.of(byCitation);
  }

  private List<KeptDocument> fetch(List<BytesRef> citations, int most) {
    List<KeptDocument> found = snapshot.sources(new Condition.Has(Fields.CITES, citations), most);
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
