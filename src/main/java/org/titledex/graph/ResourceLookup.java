package org.titledex.graph;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Somewhere to look up descriptions, from any thread. */
public interface ResourceLookup {
  /**
   * A description as stored.
   *
   * @param documents the order of each document of this run that it came from
   * @param note what its keeper wrote beside it; empty if nothing
   */
  record Stored(String id, BytesRef bytes, List<Long> documents, BytesRef note) {
    /** Whether it says nothing, and only holds the place of a Work that some Instance names. */
    public boolean isEmpty() {
      return bytes.length == 0;
    }
  }

  /** The description of a resource. */
  @Nullable Stored get(String id);

  /** The ids of up to about so many descriptions that make a citation. */
  List<String> making(Citation citation, int most);
}
