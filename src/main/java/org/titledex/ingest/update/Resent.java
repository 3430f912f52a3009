package org.titledex.ingest.update;

import java.util.List;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.compare.TitleTexts;
import org.titledex.ingest.documents.History;

/**
 * A resource that both the index and the run describe.
 *
 * @param wasRecord whether a record is rooted at it in the index
 */
record Resent(Stored arrival, Outline now, Stored earlier, Outline old, boolean wasRecord) {
  String id() {
    return arrival.id();
  }

  History history() {
    return History.of(earlier);
  }

  /** Whether both have titles, and none of the new is one of the old, even in short. */
  boolean isRetitled() {
    List<List<String>> known = old.titles().stream().map(old.texts()::of).toList();
    return now.isTitled()
        && old.isTitled()
        && now.titles().stream()
            .map(now.texts()::of)
            .noneMatch(given -> known.stream().anyMatch(title -> TitleTexts.cites(given, title)));
  }

  boolean isUnchanged() {
    return arrival.bytes().equals(earlier.bytes());
  }
}
