package org.titledex.ingest;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.index.Fields;
import org.titledex.ingest.documents.Sender;
import org.titledex.model.Status;

/**
 * The sources of one commit. Documents hold only a hash of a source's name, so the names are kept
 * beside the manifest. Thread-safe.
 */
public final class Sources {
  static final String PREFIX = "source:";

  private volatile @Nullable List<Status.SourceCount> counted;

  /** Notes the name of a run's source, if it has one. */
  static void note(@Nullable String source, Map<String, String> manifest) {
    if (source != null) {
      manifest.put(PREFIX + Normalizer.normalize(source, Normalizer.Form.NFC), "");
    }
  }

  /** Counts them the first time only, since health checks ask for the status often. */
  public List<Status.SourceCount> in(Snapshot commit) {
    List<Status.SourceCount> sources = counted;
    if (sources == null) {
      sources = count(commit);
      counted = sources;
    }
    return sources;
  }

  private static List<Status.SourceCount> count(Snapshot commit) {
    List<Status.SourceCount> sources = new ArrayList<>();
    commit.manifest().keySet().stream()
        .filter(entry -> entry.startsWith(PREFIX))
        .sorted()
        .forEach(entry -> add(entry.substring(PREFIX.length()), commit, sources));
    if (!sources.isEmpty()) {
      add(null, commit, sources);
    }
    return List.copyOf(sources);
  }

  private static void add(@Nullable String name, Snapshot commit, List<Status.SourceCount> to) {
    Condition held = Sender.of(name, false).holdings();
    long records =
        commit.find(Condition.all(Fields.EVERY_RECORD, held), -1, 0, Integer.MAX_VALUE).total();
    // A source may hold no record but only the items or names of other sources' records.
    if (records > 0 || (name != null && !commit.sources(held, 1).isEmpty())) {
      to.add(new Status.SourceCount(name, records));
    }
  }
}
