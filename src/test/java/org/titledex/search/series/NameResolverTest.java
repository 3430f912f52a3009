package org.titledex.search.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.search.series.SeriesShelf.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.engine.Condition;
import org.titledex.model.SeriesPage;

/** Series named in short, spaced another way, or with an article. */
class NameResolverTest {
  private final SeriesShelf shelf;

  NameResolverTest(@TempDir Path folder) {
    shelf = new SeriesShelf(folder);
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  private void shelveNames() {
    for (String name :
        List.of(
            "Lecture notes in canal science",
            "Lecture notes in canal surveying (Leeds)",
            "CLT special publication",
            "CLT technical note / Canal Lock Trust",
            "National report",
            "Annual national report",
            "Department of Estuaries series A",
            "Department of Estuaries series E",
            "Spanish classics",
            "Circular",
            "Deutsche Forschungsberichte zur Kanalkunde",
            "Arms control and security papers",
            "Snapshot",
            "Ke xue cong shu",
            "歷史長編")) {
      shelf.put(name, entry(name, "800-73"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Lect. Notes Canal Sci.      | Lecture notes in canal science
      lect notes in canal surv    | Lecture notes in canal surveying (Leeds)
      CLT SP                      | CLT special publication
      SP                          | CLT special publication
      clt spec. publ.             | CLT special publication
      C.L.T. S.P.                 | CLT special publication
      CLT tech. note              | CLT technical note / Canal Lock Trust
      tn                          | CLT technical note / Canal Lock Trust
      Dept. Estuar. Ser. A        | Department of Estuaries series A
      DOE series E                | Department of Estuaries series E
      Circ.                       | Circular
      Dtsch. Forsch.ber. Kanalkd. | Deutsche Forschungsberichte zur Kanalkunde
      kexue congshu               | Ke xue cong shu
      lishi changbian             | 歷史長編
      """)
  void aNameInShortFindsItsSeriesAndCitesItsVolume(String typed, String name) {
    shelveNames();
    assertThat(shelf.titles(typed)).containsExactly(name);
    assertThat(shelf.titles(typed + " 800-73")).containsExactly(name);
    assertThat(shelf.names(typed)).first().isEqualTo(name);
    assertThat(shelf.names(typed + " no. 800-73")).contains(name);
    assertThat(cited(typed + " 800-73")).contains(name).doesNotContain("Snapshot");
    assertThat(cited(typed + " 800-74")).isEmpty();
  }

  @Test
  void aNameInShortMustAccountForTheName() {
    shelveNames();
    assertThat(shelf.titles("LNCS")).hasSize(2);
    assertThat(shelf.titles("natl rept")).containsExactly("National report");
    assertThat(
            Stream.of(
                "Lect. Notes",
                "Notes Lect. Canal Sci.",
                "Xue cong shu",
                "special publication",
                "of"))
        .allMatch(typed -> shelf.titles(typed).isEmpty());
    assertThat(shelf.names("sp"))
        .containsExactly(
            "Spanish classics", "CLT special publication", "Arms control and security papers");
    assertThat(shelf.names("kexue co")).containsExactly("Ke xue cong shu");
  }

  @Test
  void aNameLosesOnlyTheArticlesOfItsRecordsLanguage() {
    shelf.putIn("zh", "a", entry("Ke xue cong shu", "1"));
    shelf.putIn("zh", "b", entry("Xue cong shu", "1"));
    shelf.putIn("en", "c", entry("Sinking primers", "1"));
    shelf.putIn("de", "d", entry("Bücherei", "1"));
    shelf.putIn("de", "e", entry("Die Bücherei", "2"));
    shelf.putIn("de", "f", entry("Schleuse", "1"));
    assertThat(shelf.titles("Ke xue cong shu")).containsExactly("a");
    assertThat(shelf.titles("Xue cong shu")).containsExactly("b");
    assertThat(shelf.titles("Die sinking primers")).isEmpty();
    assertThat(shelf.titles("Bücherei")).containsExactly("d", "e");
    assertThat(shelf.titles("Die Schleuse")).containsExactly("f");
  }

  @ParameterizedTest
  @CsvSource({",,", "0000-0019,,", ",0000-0019,", ",,Die Reihe (Bern)"})
  void oneNameInRecordsOfTwoLanguagesIsOneSeries(
      String germanIssn, String englishIssn, String authorized) {
    shelf.putIn("de", "a", entry("Die Reihe", "1", germanIssn, authorized));
    shelf.putIn("en", "b", entry("Die Reihe", "2", englishIssn, authorized));
    shelf.putIn("en", "c", entry("Die Reihe", "3", null, authorized));
    assertThat(shelf.series("", 5)).extracting(SeriesPage.Series::count).containsExactly(3L);
    assertThat(shelf.titles("Reihe")).containsExactly("a", "b", "c");
  }

  private List<String> cited(String query) {
    return shelf.titles(
        shelf.<Condition>read(snapshot -> shelf.lookup.citedBy(query).byNameInShort(snapshot)));
  }
}
