package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.mapping.Mapped.only;
import static org.titledex.mapping.Mapped.texts;
import static org.titledex.mapping.SeriesProposalTest.entries;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.Identifier;
import org.titledex.model.SeriesEntry;
import org.titledex.model.TitleKind;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dct:tableOfContents 'v. 1. The weir / Ada Renwick -- v. 2. Salt\\n  roads'",
        "dct:tableOfContents '1. The weir\\r\\n2. Salt\\n  roads'",
        "dct:tableOfContents [rdf:_1 'The weir'; rdf:_2 'Salt roads'], 'https://example.net/a--b'",
        "dct:hasPart 'The weir', 'Salt roads', 'urn:isbn:0000000000', '/90402/17'"
      })
  void contentsGivenAsTextAreContainedTitles(String contents) {
    CatalogRecord record = only(":v dct:title 'Tales'; " + contents + " .");
    assertThat(texts(record)).containsExactlyInAnyOrder("Tales", "The weir", "Salt roads");
    assertThat(Mapped.title(record, "The weir").kind()).isEqualTo(TitleKind.CONTAINED);
  }

  @Test
  void textMayStandInAContainer() {
    CatalogRecord record =
        only(
            """
        :v dct:title [a rdf:Alt; rdf:_1 'Weirs']; dct:alternative [a rdf:Bag; rdf:_1 'Dams'; rdf:_2 [rdf:value 'Sluices']];
          dct:publisher [a rdf:Bag; rdf:_1 'Reed Press']; dct:description [a rdf:Alt; rdf:_1 'On weirs'@en; rdf:_2 'Von Wehren'@de];
          dct:date [a rdf:Seq; rdf:_1 '1910']; dct:language [a rdf:Bag; rdf:_1 'en']; dct:identifier [a rdf:Bag; rdf:_1 'ISBN 080442957X'] .""");
    assertThat(texts(record)).containsExactly("Weirs", "Dams", "Sluices");
    assertThat(record.publisher()).isEqualTo("Reed Press");
    assertThat(record.descriptions()).map(Description::text).containsOnly("On weirs", "Von Wehren");
    assertThat(record.date()).isEqualTo("1910");
    assertThat(record.languages()).containsExactly("en");
    assertThat(record.identifiers())
        .containsExactly(new Identifier("isbn", "080442957X", null, null));
  }

  @Test
  void aContainerMayHoldItself() {
    assertThat(
            texts(only(":v dct:title 'Weirs'; dct:alternative :b . :b rdf:_1 :b; rdf:_2 'Dams' .")))
        .containsExactly("Weirs", "Dams");
  }

  @Test
  void oneValueInIso2022JpIsMended() {
    Mapped mapped =
        Mapped.of(":v dct:title '\\u001B$B8;;aJ*8l\\u001B(B 2'; dct:creator 'Brontë' .");
    assertThat(texts(mapped.get("v"))).containsExactly("源氏物語 2");
    assertThat(mapped.rules()).containsExactly("untidy-text");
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
