package org.titledex.search.browse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.search.Shelf;

/** Titles that do not file as they are written: the parts of a set, and East Asian titles. */
class PartsAndReadingsTest {
  private static final List<String> IN_ORDER =
      List.of(
          "Annales",
          "Annales.|Première partie",
          "Annales.|Book two",
          "Annales.|3",
          "Annales.|Tome IV, Écluses",
          "Annales.|V",
          "Annales, vol. VIII",
          "Annales. Tome IX",
          "Annales.|Tome IX bis",
          "Annales.|10. Band",
          "Annales.|DC",
          "Annales.|Index",
          "Annales du canal",
          "Charles IX",
          "Charles V",
          "Raleigh boats",
          "Raleigh, N.C.",
          "나루 의 새벽@ko",
          "나루터@ko",
          "鰻の旅@ja@ウナギ ノ タビ",
          "うみ@ja",
          "CNNニュース@ja@シーエヌエヌ ニュース",
          "阿波の藍@ja@ワ ノ アイ",
          "史記.|第二巻@zh",
          "史記.|第十巻@zh",
          "經濟 史@zh");

  private static Shelf shelf;

  @BeforeAll
  static void index(@TempDir Path folder) {
    shelf = new Shelf(folder, IN_ORDER);
  }

  @AfterAll
  static void close() {
    shelf.close();
  }

  @Test
  void partsFileByValueAndJapaneseByItsReading() {
    assertThat(shelf.page(new BrowseRequest("").limit(100)).entries())
        .extracting(BrowsePage.Heading::title)
        .isEqualTo(
            IN_ORDER.stream().map(title -> title.split("@", -1)[0].replace(".|", ". ")).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Annales. Tome IV, Écluses | Annales. Tome IV, Écluses
      annales tome iv ecl       | Annales. Tome IV, Écluses
      annales tome              | Annales. Tome IV, Écluses
      annales vol. 2            | Annales. Book two
      annales v                 | Annales. V
      annales 9                 | Annales. Tome IX
      annales vol viii          | Annales, vol. VIII
      나루의 새벽                | 나루 의 새벽
      うなぎの                   | 鰻の旅
      鰻の                      | 鰻の旅
      cnnニュース                | CNNニュース
      经济史                    | 經濟 史
      """)
  void typedTextLandsOnTheTitle(String typed, String title) {
    assertThat(shelf.page(new BrowseRequest(typed).variants(false)).entries().get(0).title())
        .isEqualTo(title);
  }
}
