package org.titledex;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.ingest.Bookmarks;
import org.titledex.ingest.Sources;
import org.titledex.ingest.format.Notices;
import org.titledex.rules.Rules;
import org.titledex.search.Catalog;

/**
 * Keeps the catalog that goes with an index's manifest, and makes a new one when a rebuild or a
 * replacement changes that. Thread-safe.
 */
final class SchemeCache {
  /** A stored manifest, and what is read from it. */
  record Edition(
      Map<String, String> stored, Catalog catalog, List<String> notices, Sources sources) {}

  private final @Nullable Rules configured;
  private volatile @Nullable Edition latest;

  SchemeCache(@Nullable Rules configured) {
    this.configured = configured;
  }

  // An engine gives the same map until its next commit, and comparing two is slow.
  @SuppressWarnings("ReferenceEquality")
  Edition of(Map<String, String> stored) {
    Edition edition = latest;
    return edition != null && edition.stored() == stored ? edition : renew(stored);
  }

  private synchronized Edition renew(Map<String, String> stored) {
    Edition edition = latest;
    if (edition != null && Bookmarks.leftOut(edition.stored()).equals(Bookmarks.leftOut(stored))) {
      edition = new Edition(stored, edition.catalog(), edition.notices(), new Sources());
    } else {
      Manifest manifest = Manifest.read(stored);
      edition =
          new Edition(
              stored,
              new Catalog(Scheme.of(manifest), configured == null ? Rules.bundled() : configured),
              Notices.of(stored, manifest, configured),
              new Sources());
    }
    latest = edition;
    return edition;
  }
}
