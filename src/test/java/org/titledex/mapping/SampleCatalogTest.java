package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.titledex.model.CatalogRecord;

class SampleCatalogTest {
  @Test
  void hasEveryModelAndNoFault() {
    Mapped sample = Mapped.of(Path.of("testdata/catalog"));
    assertThat(sample.findings()).isEmpty();
    assertThat(sample.records()).hasSize(128);
    assertThat(sample.records().values())
        .extracting(CatalogRecord::model)
        .containsOnly("bibframe", "rico", "crm", "dc", "schema", "rda");
  }
}
