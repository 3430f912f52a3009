package org.titledex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.rules.Rules;
import org.titledex.search.Catalog;
import org.titledex.search.rank.Weights;

/**
 * Keeps the catalog that goes with an index's manifest, and makes a new one when a rebuild or a
 * replacement changes that. Thread-safe.
 */
final class SchemeCache {
  /** A stored manifest, and what is read from it. */
  record Edition(Map<String, String> stored, Catalog catalog, List<String> notices) {}

  private final @Nullable Rules configured;
  private final Weights weights;
  private volatile @Nullable Edition latest;

  SchemeCache(@Nullable Rules configured) {
    this.configured = configured;
    weights = new Weights(configured == null ? Rules.bundled() : configured);
  }

  @SuppressWarnings(
      "ReferenceEquality") // An engine gives the same map until its next commit, and comparing two
  // is slow.
  Edition of(Map<String, String> stored) {
    Edition edition = latest;
    return edition != null && edition.stored() == stored ? edition : renew(stored);
  }

  private synchronized Edition renew(Map<String, String> stored) {
    Edition edition = latest;
    if (edition != null && edition.stored().equals(stored)) {
      edition = new Edition(stored, edition.catalog(), edition.notices());
    } else {
      Manifest manifest = Manifest.read(stored);
      edition = new Edition(stored, new Catalog(Scheme.of(manifest), weights), notices(manifest));
    }
    latest = edition;
    return edition;
  }

  private List<String> notices(Manifest manifest) {
    List<String> notices = new ArrayList<>();
    List<String> changed =
        manifest.differencesFrom(configured == null ? manifest.upgradedRules() : configured);
    if (!changed.isEmpty()) {
      notices.add(
          "The rules in "
              + String.join(", ", changed)
              + " have changed since the index was built. It keeps to its own until `titledex rebuild`.");
    }
    if (!manifest.hasRunningIcu()) {
      notices.add(
          "The index was filed with ICU "
              + manifest.icu()
              + ", so browse may open at the wrong place until `titledex rebuild`.");
    }
    return List.copyOf(notices);
  }
}
