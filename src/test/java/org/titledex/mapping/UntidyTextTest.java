package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.TitleKind;
import org.titledex.text.TitleText;

class UntidyTextTest {
  private static Mapped titled(String title) {
    return Mapped.of(
        ":w dct:title \""
            + title
            + "\"; dct:creator 'Renwick, Ada'; dct:language 'en', 'fr', 'de' .");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Les Ã©cluses oubliÃ©es             | Les écluses oubliées
      Les ÃƒÂ©cluses                     | Les écluses
      Les Ã©cluses Ã  sas                | Les écluses à sas
      Weirs â€” Écluses                  | Weirs — Écluses
      Ð¨Ð»ÑŽÐ·                           | Шлюз
      La p&eacute;niche &#224; &#x76;ap  | La péniche à vap
      Pots &amp;amp; kettles&#146;       | Pots & kettles’
      <i>Quercus</i> and NO<sub>2</sub>  | Quercus and NO2
      &lt;em&gt;Eels&lt;/em&gt;<br>today | Eels today
      Drowned bell, The                  | The Drowned bell
      Drowned bell, the : a novel        | The Drowned bell : a novel
      Écluse (L')                        | L'Écluse
      << Das >> Rheintal                 | Das Rheintal
      Drove ways / by Rob Hale           | Drove ways
      Drove ways : a guide / A. Renwick  | Drove ways : a guide
      Triften / hrsg. von Rob Hale       | Triften
      山の灯台 / 山田太郎著                | 山の灯台
      Les drailles = Drove ways          | Les drailles
      山の灯台 = Lighthouse               | 山の灯台
      """)
  void isMendedAndReported(String given, String shown) {
    Mapped mapped = titled(given);
    assertThat(mapped.get("w").preferredTitle().text()).isEqualTo(shown);
    assertThat(mapped.rules()).containsOnly("untidy-text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JOSÉ’S CAFÉ",
        "L'été\u00A0» à Sète",
        "AT&T; R&D",
        "The <b> element",
        "a < b and c > d",
        "Vitamins B, C, A",
        "Shreveport, La.",
        "Dover, DE",
        "Input / output for beginners",
        "Frankfurt / Oder",
        "Day by day / night by night",
        "Tom Sawyer / Stand by Me",
        "E = mc2",
        "Silence = Death",
        "Water = life for all",
        "One + one = Three",
        "Weirs (Barrages = Wehre)"
      })
  void whatMayBeMeantIsLeftAlone(String given) {
    Mapped mapped = titled(given);
    assertThat(Mapped.texts(mapped.get("w"))).containsExactly(TitleText.clean(given));
    assertThat(mapped.findings()).isEmpty();
  }

  @Test
  void whatIsTakenOutOfATitleIsKept() {
    CatalogRecord record =
        titled("Les drailles : guide = Drove ways : a guide / par Rob Hale").get("w");
    assertThat(record.titles())
        .extracting("text", "kind")
        .containsExactly(
            tuple("Les drailles : guide", TitleKind.MAIN),
            tuple("Drove ways : a guide", TitleKind.PARALLEL));
    assertThat(record.responsibility()).containsExactly("par Rob Hale");
  }

  @Test
  void partsNamesAndSeriesAreMendedToo() {
    CatalogRecord record =
        Mapped.only(
            """
        :w a bf:Work; bf:title [bf:mainTitle 'Der Deich'; bf:subtitle 'Die @Flut'; bf:partName '<<Das>> Siel &amp; Tief'];
          bf:creator 'MÃ¼ller, Jo'; bf:seriesStatement 'K&uuml;ste ; 2' .""");
    assertThat(record.preferredTitle().text()).isEqualTo("Der Deich : Die Flut. Das Siel & Tief");
    assertThat(record.creators()).containsExactly("Müller, Jo");
    assertThat(record.series()).extracting("name", "number").containsExactly(tuple("Küste", "2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1420 [1999]                      | [1999]
      1420/1999                        | [1999]
      1420 H.                          | [1999]
      1378 SH                          | [1999]
      ١٤٢٠ هـ                          | [1999]
      760 [1999 or 2000]               | [1999, 2000]
      5760                             | [2000]
      2542 [1999]                      | [1999]
      平成11年3月                       | [1999]
      令和元年                          | [2019]
      Shōwa 45 [1970]                  | [1970]
      民國88                            | [1999]
      500 BC                           | [-500]
      ca. 44 B.C.E.                    | [-44]
      323-317 v. Chr.                  | [-323, -317]
      44 BC - AD 14                    | [-44, 14]
      -0322-01-01T00:00:00Z            | [-322]
      -3180                            | [-3180]
      5th century BC                   | [-500]
      19th century                     | [1800]
      ca. 850                          | [850]
      850?                             | [850]
      0850-03-01                       | [850]
      950-1050                         | [950, 1050]
      [198]-                           | [1980]
      -1950                            | [1950]
      1200-1900                        | [1200, 1900]
      1999, 250 copies                 | [1999]
      Sat, 19 Dec 2020 18:00:00 +0100  | [2020]
      2020-12-19T18:00:00.123-0500     | [2020]
      1999+01:00                       | [1999]
      """)
  void readsYearsOfAnyEra(String date, String years) {
    assertThat(Mapped.only(":w dct:title 'Weirs'; dct:date '" + date + "' .").years())
        .hasToString(years);
  }
}
