package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Citation;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.StagingStore;

/**
 * The descriptions as they will be after a change: those beneath, but for the replaced and removed.
 */
record UpdatedResources(
    ResourceLookup beneath, StagingStore replacements, Predicate<String> removed)
    implements ResourceLookup {
  UpdatedResources(ResourceLookup beneath, StagingStore replacements) {
    this(beneath, replacements, id -> false);
  }

  @Override
  public @Nullable Stored get(String id) {
    if (removed.test(id)) {
      return null;
    }
    Stored replacement = replacements.get(id);
    return replacement != null ? replacement : beneath.get(id);
  }

  @Override
  public List<String> making(Citation citation, int most) {
    for (int asked = most; ; asked *= 4) {
      List<String> fresh = replacements.making(citation, asked);
      List<String> old = fresh.size() < asked ? beneath.making(citation, asked) : List.of();
      List<String> all = new ArrayList<>(fresh);
      old.stream().filter(id -> !replacements.has(id)).forEach(all::add);
      all.removeIf(removed);
      if (all.size() >= most || (fresh.size() < asked && old.size() < asked)) {
        return all;
      }
    }
  }
}
