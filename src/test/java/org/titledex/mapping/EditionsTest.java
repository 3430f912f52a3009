package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.TitleKind;
import org.titledex.model.WorkIdentity;

class EditionsTest {
  private static final String LISTS =
      """
      @prefix carriers: <http://id.loc.gov/vocabulary/carriers/> . @prefix contents: <http://id.loc.gov/vocabulary/contentTypes/> .
      @prefix issuance: <http://id.loc.gov/vocabulary/issuance/> . @prefix pg: <http://www.gutenberg.org/2009/pgterms/> .
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a bf:Text; bf:title 'Weirs'; bf:hasInstance [bf:carrier carriers:nc]                            | book
      a bf:Text; bf:title 'Weirs'; bf:hasInstance [bf:carrier carriers:nc, carriers:sd]               | book
      a bf:Text; bf:title 'Weirs'; bf:hasInstance [bf:carrier carriers:nc], [bf:carrier carriers:cr]  | book ebook
      a bf:Text; bf:title 'Weirs'; bf:hasInstance [a bf:Electronic; bf:electronicLocator :toc]        | book
      a bf:Text; bf:title 'Weirs'; bf:hasInstance [bf:issuance issuance:serl; bf:carrier carriers:cr] | serial
      a bf:Text, bf:Manuscript; bf:title 'Weirs'                                                      | manuscript
      a bf:Work; bf:title 'Weirs'; bf:content contents:txt, contents:sti                              | book
      a bf:NotatedMusic; bf:title 'Weirs'; bf:hasInstance [bf:carrier carriers:nc]                    | score
      a bf:MovingImage; bf:title 'Weirs'; bf:hasInstance [bf:carrier carriers:cr]                     | video
      a schema:Book; schema:name 'Weirs'; schema:bookFormat schema:EBook                              | ebook
      a schema:Book; schema:name 'Weirs'; schema:bookFormat schema:AudiobookFormat                    | audio
      a pg:ebook; dct:title 'Weirs'; dct:type [rdf:value 'Text']                                      | ebook
      a pg:ebook; dct:title 'Weirs'; dct:type [rdf:value 'Sound']                                     | audio
      dct:title 'Weirs'; dct:type 'Text', 'info:eu-repo/semantics/doctoralThesis'                     | thesis
      dct:title 'Weirs'; dct:type <http://purl.org/dc/dcmitype/StillImage>                            | image
      a crm:E22_Human-Made_Object; crm:P102_has_title 'Weirs'; crm:P2_has_type aat:300033618          | image
      """)
  void tellsTheFormats(String statements, String formats) {
    assertThat(Mapped.only(LISTS + ":w " + statements + " .").formats())
        .containsExactly(formats.split(" ", -1));
  }

  @Test
  void theEditionAndPublisherAreOfTheInstanceWhoseDateIsShown() {
    CatalogRecord record =
        Mapped.only(
            """
        :w a bf:Work; bf:title 'Weirs' .
        :a bf:instanceOf :w; bf:editionStatement '2nd ed.'; bf:provisionActivity [a bf:Publication; bflc:simpleAgent 'Heron'; bf:date '1990'] .
        :b bf:instanceOf :w; bf:hasItem [a bf:Item], [a bf:Item; rdfs:label 'c. 2']; bf:provisionActivity
          [a bf:Manufacture; bflc:simpleAgent 'Printers Ltd'],
          [a bf:Publication; bflc:simplePlace 'Leeds :'; bflc:simpleAgent '[s.n.]', 'Выдра', 'Otter,'; bf:date '1970'] .""");
    assertThat(record)
        .extracting("date", "edition", "publisher", "instances", "items")
        .containsExactly("1970", null, "Otter", 2, 2);
    assertThat(record.imprint())
        .containsExactlyInAnyOrder("2nd ed.", "Heron", "Printers Ltd", "Leeds", "Выдра");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dct:title 'Weirs'; dct:publisher 'Otter'; bibo:edition '2nd ed.'",
        "a schema:Book; schema:name 'Weirs'; schema:publisher [schema:name 'Otter']; schema:bookEdition '2nd ed.'",
        "rdam:P30156 'Weirs'; rdam:P30176 'Otter'; rdam:P30107 '2nd ed.'",
        "a bf1:Instance; bf1:title 'Weirs'; bf1:edition '2nd ed.'; bf1:publication [bf1:providerName [bf1:label 'Otter']]",
        "a bf:Instance; bf:title 'Weirs'; bf:editionStatement '2nd ed.'; bib:hasActivity [a bib:PublisherActivity; bf:agent [rdfs:label 'Otter']]"
      })
  void everyModelGivesItsEditionAndPublisher(String statements) {
    assertThat(Mapped.only(":w " + statements + " ."))
        .extracting("edition", "publisher")
        .containsExactly("2nd ed.", "Otter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      pg:downloads 1204                                   | 1204
      schema:aggregateRating [schema:ratingCount '1,204'] | 1204
      schema:ratingCount 99999999999                      | 2147483647
      schema:ratingCount 'many', -3                       | 0
      """)
  void readsPopularity(String statement, int popularity) {
    assertThat(Mapped.only(LISTS + ":w dct:title 'Weirs'; " + statement + " .").popularity())
        .isEqualTo(popularity);
  }

  @Test
  void anEditionAndItsTranslationNameOneWork() {
    Mapped mapped =
        Mapped.of(
            """
        :hub a bf:Hub; bf:title [bf:mainTitle 'Weirs. French']; bf:language [rdfs:label 'French']; bf:contribution [bf:agent [rdfs:label 'Wren, Jo']] .
        :a a bf:Work; bf:title 'Les barrages'; bf:expressionOf :hub .
        :b a bf:Work; bf:title 'Wehre'; bf:relation [bf:relationship rel:translationof; bf:associatedResource :a] .
        :study a bf:Work; bf:title 'On Weirs'; bf:subject :hub; bf:relation [bf:relationship rel:relatedwork; bf:associatedResource :hub] .
        :both a bf:Work; bf:title 'Two tales'; bf:expressionOf :hub, [a bf:Hub; bf:title 'Locks'] .
        :own a bf:Work; bf:title 'Sluices'; bf:creator 'Wren, Jo'; bf:expressionOf <http://example.net/own#Hub240-9> .
        <http://example.net/own#Hub240-9> a bf:Hub; bf:title 'Poems. Selections' .""");
    WorkIdentity weirs = new WorkIdentity(Mapped.BASE + "hub", "Weirs", "Wren, Jo", false, false);
    assertThat(mapped.get("a").work()).isEqualTo(weirs);
    assertThat(mapped.get("b").work()).isEqualTo(weirs);
    assertThat(mapped.get("study").work()).isEqualTo(WorkIdentity.UNSTATED);
    assertThat(mapped.get("both").work()).isEqualTo(WorkIdentity.UNSTATED);
    assertThat(mapped.get("own").work())
        .isEqualTo(new WorkIdentity(null, "Poems. Selections", null, true, true));
  }

  @Test
  void aSerialHasItsEarlierAndLaterTitlesButABookNotItsSequels() {
    Mapped mapped =
        Mapped.of(
            """
        :s a bf:Serial; bf:title 'Weir news'; bf:succeededBy [a bf:Work; bf:title 'Weirs today'];
          bf:relation [bf:relationship rel:continuationof; bf:associatedResource [a bf:Work; bf:title 'Weir notes']] .
        :b a bf:Text; bf:title 'The weir'; bf:succeededBy [a bf:Work; bf:title 'Return to the weir'] .""");
    assertThat(mapped.get("s").titles())
        .extracting("text", "kind", "label")
        .containsExactly(
            tuple("Weir news", TitleKind.MAIN, null),
            tuple("Weir notes", TitleKind.FORMER, "earlier"),
            tuple("Weirs today", TitleKind.VARIANT, "later"));
    assertThat(Mapped.texts(mapped.get("b"))).containsExactly("The weir");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bibo:doi '10.1000/182'                                             | doi
      dct:identifier <https://doi.org/10.1000/182>                       | doi
      dct:identifier '(OCoLC)ocm123'                                     | oclc
      bf:identifiedBy [a bf:Identifier; rdf:value '123'; bf:assigner [bf:code 'OCoLC']] | oclc
      dct:identifier 'http://hdl.handle.net/1/2'                         | hdl
      """)
  void identifiersHaveTheirTypes(String statement, String type) {
    assertThat(Mapped.only(":w dct:title 'Weirs'; " + statement + " .").identifiers())
        .extracting("type")
        .containsExactly(type);
  }
}
