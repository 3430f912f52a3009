package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Citation;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.StagingStore;

/**
 * The descriptions as they will be after a change: the index's, but for those replaced or removed.
 */
record UpdatedResources(ResourceLookup indexed, StagingStore replacements, Set<String> removed)
    implements ResourceLookup {
  @Override
  public @Nullable Stored get(String id) {
    Stored replacement = replacements.get(id);
    return replacement != null || removed.contains(id) ? replacement : indexed.get(id);
  }

  @Override
  public List<String> making(Citation citation, int most) {
    List<String> fresh = replacements.making(citation, most);
    for (int asked = most; fresh.size() < most; asked *= 4) {
      List<String> found = indexed.making(citation, asked);
      List<String> all = new ArrayList<>(fresh);
      found.stream().filter(id -> !removed.contains(id) && !replacements.has(id)).forEach(all::add);
      if (found.size() < asked || all.size() >= most) {
        return all;
      }
    }
    return fresh;
  }
}
