package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Link;

/** The shapes in which institutions publish, each as a small example of our own. */
class PublishersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :x a bf:Cartography; bf:title 'Chart' . :y ex:hasSource :x
      :x a bf:Work; bf:title 'Chart'; bf:hasInstance [bf:identifiedBy [rdf:value '7']] . :y bf:title [rdf:value 'Sketch'; ex:hasSource :x]
      :x a bf:Work; bf:title 'Chart'; bf:originDate '1920' . :y bf:translationOf :x
      :x dct:title 'Chart'; foaf:primaryTopic :y . :y a foaf:Person; foaf:name 'Jo Wren'
      :x dct:title 'Chart'; dct:identifier '7' . :y dct:source :x
      :x dct:title 'Chart'; dct:language 'en' . :y dct:relation :x
      :x dct:title 'Chart' . :page foaf:primaryTopic :x
      :x a schema:Book; schema:name 'Chart'; schema:isSimilarTo :y . :y schema:isSimilarTo :x
      :x a edm:ProvidedCHO, edm:WebResource; dct:title 'Chart'; dct:date '1900' . :y edm:isShownBy :x
      :x a edm:ProvidedCHO; dct:description 'Chart'
      """)
  void aDescribedWorkIsNotLost(String turtle) {
    assertThat(Mapped.of(turtle + " .").get("x").preferredTitle().text()).isEqualTo("Chart");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      foaf:topic :x . :x dct:title 'Rivers'
      dct:relation :x . :x a edm:WebResource; dct:title 'Scan 1'; dct:date '2001'
      dct:creator :x . :x a edm:Agent; dct:title 'Sir'
      dct:license :x . :x dct:title 'Free for all'; dct:creator 'Commons'
      schema:review :x . :x schema:name 'Loved it'; schema:author 'Wren'
      schema:image :x . :x schema:name 'Cover'; schema:creator 'Wren'
      <http://purl.org/rss/1.0/modules/link/link> :x . :x dct:title 'Full text PDF'; dct:date '2001'
      dct:date '1990' . :x dct:title 'About Weirs'; dct:date '2001'; foaf:primaryTopic :w
      schema:isSimilarTo :x . :x a schema:CreativeWork; rdfs:label 'Weirs'; schema:isSimilarTo :w
      kbv:inDataset :x . :x a kbv:Dataset; rdfs:label 'books'; bf:adminMetadata []
      a crm:E22_Human-Made_Object; crm:P46_is_composed_of :x . :x a crm:E22_Human-Made_Object; rdfs:label 'Gilt'; crm:P43_has_dimension []
      a crm:E22_Human-Made_Object . :x a crm:E22_Human-Made_Object; crm:P102_has_title 'Gilt'; crm:P2_has_type aat:300189814; crm:P46i_forms_part_of :w
      """)
  void whatOnlyServesARecordIsNoneAndIsListed(String turtle) {
    Mapped mapped =
        Mapped.of(
            ":w dct:title 'Weirs'; dct:identifier '1'; crm:P102_has_title 'Weirs'; "
                + turtle
                + " .");
    assertThat(mapped.names()).containsExactly("w");
    assertThat(mapped.mentions()).containsExactly("x");
  }

  @Test
  void europeanasProxiesAreMembersOfTheirObject() {
    CatalogRecord record =
        Mapped.only(
            """
        @prefix ore: <http://www.openarchives.org/ore/terms/> .
        :cho a edm:ProvidedCHO . :a a ore:Proxy; ore:proxyFor :cho; dct:date '19XX' .
        :b a ore:Proxy; ore:proxyFor :cho; dct:title 'Ferry'; dct:date 'ca. 1900'; dct:publisher 'Otter'; edm:type 'IMAGE' .""");
    assertThat(record)
        .extracting("id", "model", "date", "publisher", "formats", "instances")
        .containsExactly(Mapped.BASE + "cho", "dc", "ca. 1900", "Otter", List.of("image"), 1);
    assertThat(record.members()).hasSize(2);
  }

  @Test
  void dplaIsReadWithoutFetchingItsContext(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("item.json"),
            """
        {"@context": "http://dp.la/api/items/context", "@id": "http://example.net/item", "sourceResource": {
          "@id": "http://example.net/x", "title": ["Ferry"], "collection": {"@id": "http://example.net/c", "title": "Boats", "description": "All"},
          "date": {"displayDate": "1917"}, "language": [{"name": "Welsh", "iso639_3": "cym"}]}}""");
    Mapped mapped = Mapped.of(file);
    assertThat(mapped.names()).containsExactly("x");
    assertThat(mapped.get("x"))
        .extracting("date", "languages")
        .containsExactly("1917", List.of("cy"));
  }

  @Test
  void aLrmooWorkIsOneRecordWithItsExpressionAndManifestation() {
    CatalogRecord record =
        Mapped.only(
            """
        @prefix lrm: <http://iflastandards.info/ns/lrm/lrmoo/> . @prefix ecrm: <http://erlangen-crm.org/240307/> .
        :w a lrm:F1_Work; rdfs:label 'Work of Weirs'; lrm:R3_is_realised_in :e . :e a lrm:F2_Expression; ecrm:P102_has_title 'Weirs' .
        :m a lrm:F3_Manifestation; lrm:R4_embodies :e . :c a lrm:F27_Work_Creation; lrm:R16_created :w; ecrm:P14_carried_out_by :jo .
        :p a lrm:F30_Manifestation_Creation; lrm:R24_created :m; ecrm:P14_carried_out_by :jo, [rdfs:label 'Otter']; ecrm:P4_has_time-span [ecrm:P82_at_some_time_within '18190101/18191231'] .
        :jo a ecrm:E21_Person; rdfs:label 'Jo Wren' .""");
    assertThat(Mapped.texts(record)).containsExactly("Weirs");
    assertThat(record)
        .extracting("id", "creators", "publisher", "date")
        .containsExactly(Mapped.BASE + "w", List.of("Jo Wren"), "Otter", "1819");
    assertThat(record.members()).hasSize(2);
  }

  @Test
  void anUntitledPieceOfMusicGoesByItsOpusNumber() {
    assertThat(
            Mapped.texts(
                Mapped.only(
                    """
        @prefix f: <http://erlangen-crm.org/efrbroo/> .
        :w a f:F14_Individual_Work; f:R9_is_realised_in :e . :all a f:F15_Complex_Work; f:R10_has_member :w .
        :e a f:F22_Self-Contained_Expression; <http://data.doremus.org/ontology#U17_has_opus_statement> [crm:P3_has_note 'Op. 12'] .""")))
        .containsExactly("Op. 12");
  }

  @Test
  void aModsTitleIsMadeOfItsElements() {
    CatalogRecord record =
        Mapped.only(
            """
        @prefix mods: <http://www.loc.gov/mods/rdf/v1#> . @prefix mads: <http://www.loc.gov/mads/rdf/v1#> .
        :a a mods:ModsResource; mods:namePrincipal [mads:authoritativeLabel 'Wren, Jo']; mods:titlePrincipal [a mads:Title; mads:elementList (
          [a mads:NonSortElement; mads:elementValue 'Yr '] [a mads:MainTitleElement; mads:elementValue 'argae'] [a mads:SubTitleElement; mads:elementValue 'nofel'])] .""");
    assertThat(record.preferredTitle())
        .extracting("text", "filing")
        .containsExactly("Yr argae : nofel", "argae : nofel");
    assertThat(record).extracting("model", "creators").containsExactly("mods", List.of("Wren, Jo"));
  }

  @Test
  void dcNdlGivesReadingsVolumesAndSeries() {
    CatalogRecord record =
        Mapped.only(
            """
        @prefix ndl: <http://ndl.go.jp/dcndl/terms/> . @prefix dc: <http://purl.org/dc/elements/1.1/> .
        :b a ndl:BibResource; dct:title '水門. 下'; dc:title [rdf:value '水門'; ndl:transcription 'スイモン']; ndl:volume [rdf:value '下'; ndl:transcription '2'];
          ndl:seriesTitle [rdf:value '運河文庫 ; 7'; ndl:transcription 'ウンガ ブンコ']; dct:identifier '978-0-00-000001-9';
          dct:creator [a foaf:Agent; foaf:name '川, 一, 1950-'; ndl:transcription 'カワ, ハジメ']; dc:creator '川一 著' .""");
    assertThat(record.titles())
        .extracting("text", "reading")
        .containsExactly(tuple("水門. 下", "スイモン. 2"), tuple("スイモン. 2", null));
    assertThat(record.series())
        .extracting("name", "number", "otherNames")
        .containsExactly(tuple("運河文庫", "7", List.of("ウンガ ブンコ")));
    assertThat(record.creators()).containsExactly("川, 一, 1950-");
    assertThat(record.responsibility()).containsExactlyInAnyOrder("川一 著", "カワ, ハジメ");
    assertThat(record.identifiers()).extracting("type").containsExactly("isbn");
  }

  @Test
  void wikidatasWorksAreRecordsAndItsPagesAreNot() {
    Mapped mapped =
        Mapped.of(
            """
        @prefix wdt: <http://www.wikidata.org/prop/direct/> . @prefix wb: <http://wikiba.se/ontology#> .
        :a a wb:Item; wdt:P1476 'Weirs'@en; rdfs:label 'Wehre'@de; wdt:P50 :jo . :b a wb:Item; rdfs:label 'Ferry'@en; wdt:P170 :jo .
        :jo a wb:Item; rdfs:label 'Jo Wren'@en; schema:name 'Jo Wren'@en .
        :page a schema:Article; schema:name 'Jo Wren'; schema:about :elsewhere; schema:isPartOf :wiki . :wiki wb:wikiGroup 'wikipedia' .""");
    assertThat(mapped.names()).containsExactly("a", "b");
    assertThat(Mapped.texts(mapped.get("a"))).containsExactly("Weirs", "Wehre");
    assertThat(mapped.get("b"))
        .extracting("model", "creators")
        .containsExactly("wikidata", List.of("Jo Wren"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      dct:title [a rdf:Alt; rdf:_1 'Weirs']; dct:creator [a rdf:Seq; rdf:_2 'Owl, Ann'; rdf:_1 'Wren, Jo']
      dct:title 'Weirs'; bibo:authorList [rdf:_1 [foaf:surname 'Wren'; foaf:givenname 'Jo']; rdf:_2 [foaf:name 'Owl, Ann']]
      dct:title 'Weirs'; dct:creator [a foaf:Person; dct:title 'Wren, Jo'], [dct:title 'Owl, Ann']
      rdaw:P10088 'Weirs'; rdaw:P10312 'Owl, Ann'; rdaw:P10436 [<http://rdaregistry.info/Elements/a/object/P50411> [<http://rdaregistry.info/Elements/n/P80068> 'Wren, Jo']]
      <http://rdvocab.info/Elements/titleProper> 'Weirs'; <http://rdvocab.info/roles/author> 'Wren, Jo', 'Owl, Ann'
      """)
  void readsCreatorsInContainersAndByRdaRoles(String statements) {
    CatalogRecord record = Mapped.only(":w " + statements + " .");
    assertThat(Mapped.texts(record)).containsExactly("Weirs");
    assertThat(record.creators()).containsExactly("Wren, Jo", "Owl, Ann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a rico:Record; rico:hasOrHadTitle [rico:hasOrHadName [rico:textualValue 'A'; rico:wasUsedToDate [rico:expressedDate '2000']], [rico:textualValue 'Weirs']]
      a rico:Record; rico:hasOrHadTitle [rico:hasOrHadName [rico:textualValue 'A'; rico:hasOrHadCategory [rdfs:label 'Popular name']], [rico:textualValue 'Weirs']]
      a rico:Record; rico:hasOrHadTitle [rico:hasOrHadName [rico:textualValue 'A'], [rico:textualValue 'Weirs'; rico:type 'formal']]
      a rico:Record; rico:hasOrHadTitle [rico:textualValue 'A'; rico:type 'Titre forgé']; rico:hasInstantiation [rico:hasOrHadTitle [rico:textualValue 'Weirs'; rico:type 'Title proper']]
      a crm:E22_Human-Made_Object; crm:P102_has_title [rdf:value 'A'; crm:P2_has_type [rdfs:label 'attributed']], [rdf:value 'Weirs'; crm:P2_has_type [rdfs:label 'proper']]
      a bf:Work; bf:title [rdf:value 'A'; ex:hasOrigin ex:supplied], [rdf:value 'Weirs']
      a crm:E22_Human-Made_Object; crm:P1_is_identified_by [a crm:E41_Appellation; rdf:value '1944.7']; rdfs:label 'Weirs'
      a bf:Work; bf:title [a ex:AttributedTitle; rdf:value 'A'], [rdf:value 'Weirs']
      a bf:Work; bf:title [rdf:value 'A'; bf:variantType 'titles (attributed)'], [rdf:value 'Weirs'; bf:variantType 'from the mount']
      a rico:Record; rico:title '17'; rdfs:label 'Weirs'
      dct:title '17'; rdfs:label 'Weirs'
      """)
  void showsTheTitleThatTheDataFavours(String statements) {
    CatalogRecord record = Mapped.only(":w " + statements + " .");
    assertThat(Mapped.texts(record)).hasSize(2).startsWith("Weirs");
  }

  @Test
  void anUntitledVenueKeepsItsPlaceAndDatesAndAShowingItsOwn() {
    Mapped mapped =
        Mapped.of(
            """
        :tour a schema:ExhibitionEvent; bf:title 'Waters'; dct:hasPart :bern .
        :bern a schema:ExhibitionEvent; ex:atLocation [rdfs:label 'Bern']; ex:startDate '2018-02-01'; ex:endDate '2018-04-30' .
        :item a bf:Item; bf:title 'Weir'; ex:hasExhibition [a ex:Exhibition; dct:isPartOf :bern; ex:atLocation [rdfs:label 'Case 3'];
          ex:hasActivity [a ex:DonorActivity; ex:hasAgent [rdfs:label 'Tern Trust']]] .
        :guide a bf:Work; bf:title 'Guide'; dct:subject :tour; bf:genreForm <http://id.loc.gov/authorities/genreForms/gf2014026098> .
        :named a bf:Work; bf:title 'Waters : catalogue'; dct:subject :tour . :review a bf:Work; bf:title 'A wet day out'; dct:subject :tour .""");
    assertThat(Mapped.texts(mapped.get("bern"))).containsExactly("Waters (Bern)");
    assertThat(mapped.get("bern"))
        .extracting("places", "date")
        .containsExactly(List.of("Bern"), "2018-02-01/2018-04-30");
    assertThat(mapped.get("item").exhibitions())
        .extracting("title", "places", "activities")
        .containsExactly(tuple("Waters (Bern)", List.of("Case 3"), List.of("Tern Trust (donor)")));
    assertThat(mapped.get("tour").links())
        .filteredOn("rel", Link.Rel.CATALOG)
        .extracting("title")
        .containsExactly("Guide", "Waters : catalogue");
  }
}
