package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.mapping.Mapped.only;
import static org.titledex.mapping.Mapped.texts;
import static org.titledex.mapping.SeriesProposalTest.entries;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Identifier;
import org.titledex.model.SeriesEntry;

class DublinCoreTest {
  @Test
  void dublinCore() {
    Mapped mapped =
        Mapped.of(
            ":v dct:title 'Der @Teich\\nein Idyll'; dct:alternative 'Pond'; dct:creator 'Owl, Ann'; dct:issued '1910'; dct:isPartOf 'Kleine Reihe'; bibo:volume '3'; dct:identifier 'urn:isbn:0000000000' .");
    CatalogRecord record = mapped.get("v");
    assertThat(texts(record)).containsExactly("Der Teich : ein Idyll", "Pond");
    assertThat(record.preferredTitle().filing()).isEqualTo("Teich : ein Idyll");
    assertThat(record.model()).isEqualTo("dc");
    assertThat(record.identifiers())
        .containsExactly(new Identifier("isbn", "0000000000", null, null));
    assertThat(entries(mapped)).containsExactly("Kleine Reihe ; 3");
  }

  @Test
  void schemaOrg() {
    Mapped mapped =
        Mapped.of(
            """
        :v a schema:Book; schema:name 'Ponds'; schema:author :ann; schema:isPartOf :series; schema:position 2; schema:publisher :press .
        :ann a schema:Person; schema:name 'Ann Owl' . :press schema:name 'Reed Press' . :series a schema:BookSeries; schema:name 'Waters' .""");
    assertThat(mapped.names()).containsExactly("v");
    assertThat(mapped.get("v").creators()).containsExactly("Ann Owl");
    assertThat(entries(mapped)).containsExactly("Waters ; 2 = Waters");
  }

  @Test
  void lobid() {
    Mapped mapped =
        Mapped.of(
            """
        :v dct:title 'Ike'; rdau:P60493 'shishū'; lv:isPartOf [lv:hasSuperordinate [rdfs:label 'Mizu bunko']; lv:numbering '8'];
          lv:alternateGraphicRepresentation [lv:record [dct:title '池'; rdau:P60493 '詩集']]; schema:publication [schema:startDate '1966'];
          bf:contribution ([bf:agent [rdfs:label 'Mori, Aki']]); bf:hasItem :copy . :copy a bf:Item; rdfs:label 'Copy' .""");
    assertThat(mapped.names()).containsExactly("v");
    assertThat(texts(mapped.get("v"))).containsExactly("Ike : shishū", "池 : 詩集");
    assertThat(mapped.get("v").creators()).containsExactly("Mori, Aki");
    assertThat(mapped.get("v").date()).isEqualTo("1966");
    assertThat(entries(mapped)).containsExactly("Mizu bunko ; 8 = Mizu bunko");
  }

  @Test
  void rda() {
    CatalogRecord record =
        only(
            """
        :w rdaw:P10223 'Ponds'; rdaw:P10086 'Pools' . :e rdae:P20231 :w; rdae:P20006 'English' .
        :m rdam:P30139 :e; rdam:P30135 :w; rdam:P30156 'Ponds'; rdam:P30142 'a guide'; rdam:P30203 'Étangs'; rdam:P30157 'Waters'; rdam:P30014 'no. 2' .""");
    assertThat(texts(record)).containsExactly("Ponds : a guide", "Pools", "Étangs");
    assertThat(record.model()).isEqualTo("rda");
    assertThat(record.members()).hasSize(2);
    assertThat(record.languages()).containsExactly("en");
    assertThat(record.series()).extracting(SeriesEntry::number).containsExactly("no. 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Die Romantiker       | Roman   | Die Romantiker : Roman
      Der Roman des Teichs | Roman   | Der Roman des Teichs : Roman
      Ein Kriminalroman    | Roman   | Ein Kriminalroman : Roman
      Der Teich : Roman    | Roman   | Der Teich : Roman
      Der Teich. Roman (1) | roman   | Der Teich. Roman (1)
      Ponds, a guide       | A guide | Ponds, a guide
      """)
  void aSubtitleIsLeftOutOnlyIfTheTitleHasIt(String title, String subtitle, String shown) {
    assertThat(texts(only(":v dct:title '" + title + "'; rdau:P60493 '" + subtitle + "' .")))
        .containsExactly(shown);
  }
}
