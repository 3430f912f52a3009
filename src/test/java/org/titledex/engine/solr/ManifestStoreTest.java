package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.engine.solr.ManifestStore.CommittedManifest;

class ManifestStoreTest {
  /** Counts that were kept while a replica lagged would otherwise stand until the next commit. */
  @ParameterizedTest
  @CsvSource({"3, 3, true", "600, 200, false", "900, 500, true"})
  void givesANewMapEachTimeACommitsAgeDoubles(long age, long sinceRenewal, boolean renews) {
    long now = System.nanoTime();
    Map<String, String> values = Map.of("format", "2");
    CommittedManifest manifest =
        new CommittedManifest(
            "commit",
            "generation",
            values,
            now - TimeUnit.SECONDS.toNanos(age),
            now - TimeUnit.SECONDS.toNanos(sinceRenewal));
    if (renews) {
      assertThat(manifest.settled().values()).isEqualTo(values).isNotSameAs(values);
    } else {
      assertThat(manifest.settled().values()).isSameAs(values);
    }
  }
}
