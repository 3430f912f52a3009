package org.titledex.kill;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.titledex.Titledex;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Manifest;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;

/** Checks what a writer has left, and throws if anything acknowledged is not there. */
final class Autopsy {
  private static final Duration AMPLE = Duration.ofHours(1);

  private final Map<String, BytesRef> released;
  private final Map<String, String> migrated;

  /** Learns, from a spare index of format 1, what a migration that is left in peace gives. */
  Autopsy(Path scratch) {
    try (Engine engine = new LuceneEngine(scratch);
        Snapshot snapshot = engine.snapshot(AMPLE)) {
      released = descriptions(snapshot);
    }
    try (Titledex index = Titledex.open(scratch)) {
      assertThat(index.status().records()).isGreaterThan(100);
    }
    try (Engine engine = new LuceneEngine(scratch);
        Snapshot snapshot = engine.snapshot(AMPLE)) {
      migrated = titles(snapshot);
    }
  }

  /**
   * A write was under way, and must be there whole or not at all. This goes to the engine, which
   * checks every file and mends nothing, so that the next writer meets the folder as it was left.
   *
   * @return whether the write can be seen to be there
   */
  boolean checkInterrupted(WriteStep step, Path folder) {
    try (Engine engine = new LuceneEngine(folder)) {
      if (step.action() == WriteStep.Action.FIRST_RUN && !engine.exists()) {
        return false;
      }
      try (Snapshot snapshot = engine.snapshot(AMPLE)) {
        if (step.isFirst() && Manifest.isEarlier(snapshot.manifest())) {
          assertThat(descriptions(snapshot)).as("%s", folder).isEqualTo(released);
          return false;
        }
        Map<String, String> titles = titles(snapshot);
        if (!step.isFirst() && titles.equals(step.plus(-1).titlesAfter(migrated))) {
          return false;
        }
        assertThat(titles).as("%s in %s", step, folder).isEqualTo(step.titlesAfter(migrated));
        return true;
      }
    }
  }

  /** The last write of an index was acknowledged. This also asks as a reader would. */
  void checkFinished(WriteStep step, Path folder) {
    Map<String, String> expected = step.titlesAfter(migrated);
    try (Engine engine = new LuceneEngine(folder);
        Snapshot snapshot = engine.snapshot(AMPLE)) {
      assertThat(titles(snapshot)).as("%s in %s", step, folder).isEqualTo(expected);
    }
    try (Titledex index = Titledex.open(folder)) {
      expected.forEach(
          (id, title) -> {
            if (!migrated.containsKey(id)) {
              assertThat(index.search(new SearchRequest(title)).hits()).map(Hit::id).contains(id);
            }
          });
    }
  }

  private static Map<String, BytesRef> descriptions(Snapshot snapshot) {
    Map<String, BytesRef> descriptions = new TreeMap<>();
    snapshot.forEachSource(
        null, kept -> descriptions.put(kept.id(), BytesRef.deepCopyOf(kept.source())));
    return descriptions;
  }

  private static Map<String, String> titles(Snapshot snapshot) {
    Map<String, String> titles = new TreeMap<>();
    snapshot.forEachSource(
        null,
        kept -> {
          if (kept.record() != null) {
            CatalogRecord record = RecordCodec.decode(kept.record());
            assertThat(titles.put(record.id(), record.preferredTitle().text()))
                .as("a second " + record.id())
                .isNull();
          }
        });
    return titles;
  }
}
