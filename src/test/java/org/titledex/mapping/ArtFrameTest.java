package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.mapping.Mapped.BASE;
import static org.titledex.mapping.Mapped.only;
import static org.titledex.mapping.Mapped.texts;
import static org.titledex.mapping.Mapped.title;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.Link;
import org.titledex.model.Provenance;
import org.titledex.model.Showing;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;

class ArtFrameTest {
  @Test
  void transcribedTitleWithAFreeTextOrigin() {
    CatalogRecord record =
        only(
            """
        :i a bf:Instance; bf:isInstanceOf :w; ex:hasPreferredTitle :t .
        :t a bf:Title; ex:isPreferredTitleOf :i; rdf:value '''Ferry at dusk,
           Goole'''; ex:hasOrigin :transcribed, [a ex:Origin; rdf:value 'mount']; dct:hasPart [a ex:MainTitleElement; rdf:value 'Ferry at dusk, Goole'] .""");
    assertThat(texts(record)).containsExactly("Ferry at dusk, Goole");
    assertThat(record.preferredTitle().provenance().origins())
        .containsExactly("transcribed", "mount");
  }

  @Test
  void suppliedAndInvalidTitles() {
    CatalogRecord record =
        only(
            """
        :w a bf:Work; ex:hasPreferredTitle [rdf:value 'Sheds near Hull'@en]; bf:hasInstance :negative, :print .
        :negative ex:hasPreferredTitle [rdf:value 'Sheds near Hull'@en; ex:origin ex:supplied; bf:note [rdf:value 'Devised by staff.'];
          ex:hasSource [a bf:Source; rdf:value 'http://example.net/sheds']] .
        :wrong ex:isTitleOf :print; rdf:value 'Barns near York'; ex:origin ex:transcribed, ex:caption; bf:status ex:invalid; bf:note [rdfs:label 'Wrong caption'] .""");
    assertThat(texts(record)).containsExactly("Sheds near Hull", "Barns near York");
    assertThat(record.preferredTitle().provenance())
        .isEqualTo(
            new Provenance(
                List.of("supplied"),
                List.of("http://example.net/sheds"),
                List.of("Devised by staff."),
                null,
                null));
    assertThat(title(record, "Barns near York").status()).isEqualTo("invalid");
  }

  @Test
  void anInvalidTitleIsShownOnlyIfThereIsNoOther() {
    String invalid =
        ":w a bf:Work; arm:hasPreferredTitle [rdf:value 'Barns'; bf:status <https://w3id.org/arm/vocabularies/1.0/status/invalid>]";
    assertThat(texts(only(invalid + "; bf:title [a bf:VariantTitle; rdf:value 'Sheds'] .")))
        .containsExactly("Sheds", "Barns");
    assertThat(texts(only(invalid + " ."))).containsExactly("Barns");
  }

  @Test
  void changedTitleWithSourcesAndAnArtist() {
    CatalogRecord record =
        only(
            """
        :w a bf:Work; ex:hasActivity [a ex:DonorActivity; ex:hasAgent [rdfs:label 'Wren, Jo']], [a ex:ArtistActivity; ex:hasAgent [rdfs:label 'Owl, Ann']] .
        :now ex:isPreferedTitleOf :w; rdf:value 'Skating' . :then bf:isTitleOf :w; rdf:value 'Frozen pond'; ex:hasSource :book .
        :book a bf:Work; bf:title [rdf:value 'Index of winter scenes'] . [ex:isSourceOf :then; rdf:value 'Sale list, p. 4'] .""");
    assertThat(texts(record)).containsExactly("Skating", "Frozen pond");
    assertThat(title(record, "Frozen pond").kind()).isEqualTo(TitleKind.VARIANT);
    assertThat(title(record, "Frozen pond").provenance().sources())
        .containsExactly(BASE + "book", "Sale list, p. 4");
    assertThat(record.creators()).containsExactly("Owl, Ann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'Das'@de, 'Le'@fr | 'Wehr'@de, 'Barrage'@fr | 'Roman'@de, 'récit'@fr | Le Barrage : récit | Das Wehr : Roman
      'The'@en          | 'weir'@en, 'Wehr'@de    | 'a tale'@en            | The weir : a tale  | Wehr
      ''                | 'Plotina', 'Плотина'    | 'roman', 'роман'       | Plotina : roman    | Плотина : роман
      ''                | 'Weirs'@en              | 'a tale'@en, 'Sage'@de | Weirs : a tale     | Weirs : Sage
      """)
  void elementsInSeveralLanguagesMakeATitleInEach(
      String start, String main, String subtitle, String one, String other) {
    String elements =
        "[a ex:NonSortElement; rdf:value %s], [a ex:MainTitleElement; rdf:value %s], [a ex:SubtitleElement; rdf:value %s]"
            .formatted(start, main, subtitle);
    assertThat(texts(only(":w a bf:Work; bf:title [dct:hasPart " + elements + "] .")))
        .containsExactlyInAnyOrder(one, other);
  }

  @Test
  void titlesInSeveralLanguagesWithNonSortElements() {
    CatalogRecord record =
        only(
            """
        :w a bf:Work; bf:title [rdf:value 'Gleaners'@en], :other;
          ex:hasPreferredTitle [rdf:value "L'aube"@fr; dct:hasPart [a ex:MainTitleElement; rdf:value 'aube'@fr], [a ex:NonSortElement; rdf:value "L'"@fr]] .
        :other rdf:value 'Yr ŷd'; dct:hasPart [a ex:MainTitleElement; rdf:value 'ŷd'], :missing .""");
    assertThat(record.titles()).extracting(Title::filing).containsExactly("aube", "Gleaners", "ŷd");
    assertThat(texts(record)).containsExactly("L'aube", "Gleaners", "Yr ŷd");
    assertThat(record.preferredTitle().language()).isEqualTo("fr");
  }

  @Test
  void subtitleAndVariantWithElementsThatPointAtTheWrongTitle() {
    assertThat(
            texts(
                only(
                    """
        :w a bf:Work; ex:hasPreferredTitle [rdf:value 'I [love] Hull']; bf:title :short .
        :short rdf:value 'I heart Hull'; dct:hasPart [a ex:MainTitleElement; rdf:value 'I heart Hull'] .
        :i bf:isInstanceOf :w; ex:hasPreferredTitle [rdf:value 'I [love] Hull : tea towel'; dct:hasPart [a ex:MainTitleElement; rdf:value 'I [love] Hull'], :sub] .
        :sub a ex:SubTitleElement; rdfs:value 'tea towel'; dct:isPartOf :short .""")))
        .containsExactly("I [love] Hull : tea towel", "I heart Hull");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      :a vivo:rank 10 . :b vivo:rank 9 . :m vivo:rank 2 | Hull : night : docks
      :t rdf:value 'Hull : night : docks'               | Hull : night : docks
      :t a bf:Title                                     | Hull : docks : night
      """)
  void subtitlesGoByRankThenByTheWholeTitle(String statements, String text) {
    assertThat(
            texts(
                only(
                    ":w bf:title :t . :t dct:hasPart :a, :b, :m . :m a bib:MainTitleElement; rdf:value 'Hull' . :a a bib:SubtitleElement; rdfs:label 'docks' . :b a bib:SubtitleElement; rdfs:label 'night' . "
                        + statements
                        + " .")))
        .containsExactly(text);
  }

  @Test
  void elementsThatDisagreeWithTheTextLoseNeither() {
    Mapped mapped =
        Mapped.of(
            ":w bf:title [rdf:value 'Hull docks'; dct:hasPart [a bib:MainTitleElement; rdf:value 'Humber quays']] .");
    assertThat(texts(mapped.get("w"))).containsExactly("Hull docks", "Humber quays");
    assertThat(mapped.rules()).containsExactly("title-elements");
  }

  @Test
  void anExhibitionNoteIsKeptAndOtherNotesAreNot() {
    assertThat(
            only(":x a bf:Item; bf:title 'Atlas'; bf:note [rdf:value 'Shown at Goole, 1999.'; bf:noteType 'exhibition'], [rdfs:label 'Foxed.'] .")
                .descriptions())
        .containsExactly(new Description("Shown at Goole, 1999.", "exhibition", null, null, null));
  }

  @Test
  void anItemInATravellingExhibitionWithACatalog() {
    Mapped mapped =
        Mapped.of(
            """
        :x a bf:Item; bf:itemOf :i; bf:title [rdf:value 'Atlas'] . :i bf:instanceOf :w .
        :shown a ex:Exhibition; ex:isExhibitionOf :x; dct:isPartOf :goole; ex:startDate '1999-02-01'; ex:endDate '1999-03-01';
          bf:title [rdf:value 'A map of the marsh']; bf:identifiedBy [rdf:value 'M4']; ex:hasArrangement [rdf:value 'Unfolded'] .
        :tour a schema:ExhibitionEvent; bf:title 'Wet ground'; dct:hasPart :goole, :hull; ex:startDate '1999-01-01'; ex:endDate '2000-06-30' .
        :goole a schema:ExhibitionEvent; bf:title 'Wet ground, Goole'; seq:precedes :hull; ex:atLocation [rdfs:label 'Goole Hall'];
          ex:hasActivity [a ex:CuratorActivity; ex:hasAgent [rdfs:label 'Owl, Ann']]; dct:hasPart :tour .
        :hull a schema:ExhibitionEvent; bf:title 'Wet ground, Hull' .
        :guide a bf:Work; bf:title 'Guide'; dct:subject :tour; dct:hasPart :entry .
        :entry a ex:Entry; bf:title 'No. 4, the atlas'; dct:subject :x, :i, :w, :shown .""");
    assertThat(mapped.names()).containsExactly("goole", "guide", "hull", "tour", "w");
    CatalogRecord work = mapped.get("w");
    assertThat(title(work, "A map of the marsh").kind()).isEqualTo(TitleKind.EXHIBITION);
    assertThat(work.exhibitions())
        .containsExactly(
            new Showing(
                BASE + "goole", "Wet ground, Goole", "M4", "1999-02-01", "1999-03-01", "Unfolded"));
    assertThat(work.shownAt()).containsExactly(BASE + "goole", BASE + "tour");
    assertThat(work.links()).containsExactly(new Link(Link.Rel.CATALOG, BASE + "guide", "Guide"));
    assertThat(texts(mapped.get("guide"))).containsExactly("Guide", "No. 4, the atlas");
    assertThat(mapped.get("tour").links())
        .contains(
            new Link(Link.Rel.PART, BASE + "hull", "Wet ground, Hull"),
            new Link(Link.Rel.CATALOG, BASE + "guide", "Guide"));
    assertThat(mapped.get("tour").years()).containsExactly(1999, 2000);
    assertThat(mapped.get("hull").links())
        .contains(new Link(Link.Rel.FOLLOWS, BASE + "goole", "Wet ground, Goole"));
    assertThat(mapped.get("goole").places()).containsExactly("Goole Hall");
    assertThat(mapped.get("goole").creators()).containsExactly("Owl, Ann");
  }
}
