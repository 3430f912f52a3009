package org.titledex.search.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.ReconcileRequest;

class ReconcileScorerTest {
  @Test
  void foldsAndJudgesAsSearchDoes(@TempDir Path folder) {
    try (Titledex index =
        TestCatalog.of(
            folder,
            """
            :city dct:title "Łódź : dzieje miasta"@pl; dct:creator "Żółć, Łucja" .
            :colour dct:title "The colour of mills"@en .
            """)) {
      assertThat(
              score(
                  index,
                  new ReconcileRequest("Lodz: dzieje miasta").creators(List.of("Lucja Zolc"))))
          .isEqualTo(100);
      assertThat(score(index, new ReconcileRequest("Lodz"))).isEqualTo(96);
      assertThat(score(index, new ReconcileRequest("The color of mills"))).isEqualTo(96);
      assertThat(score(index, new ReconcileRequest("The colour of milk"))).isBetween(50, 85);
      assertThat(score(index, new ReconcileRequest("The colour"))).isBetween(50, 85);
    }
  }

  private static int score(Titledex index, ReconcileRequest request) {
    return index.reconcile(request).get(0).score();
  }
}
