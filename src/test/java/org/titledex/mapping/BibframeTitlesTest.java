package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.mapping.Mapped.only;
import static org.titledex.mapping.Mapped.texts;
import static org.titledex.mapping.Mapped.title;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.FilingBasis;
import org.titledex.model.Finding;
import org.titledex.model.Identifier;
import org.titledex.model.Provenance;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.TitleParts;

class BibframeTitlesTest {
  private static CatalogRecord titled(String titles) {
    return only(":w a bf:Work; bf:title " + titles + " .");
  }

  @Test
  void partsAreJoined() {
    Title title =
        titled(
                "[bf:mainTitle 'The lower Severn :'; bflc:nonSortNum '4'; bf:subtitle 'a survey', 'with maps /'; bf:partNumber 'Part 2,'; bf:partName 'Locks.']")
            .preferredTitle();
    assertThat(title.text()).isEqualTo("The lower Severn : a survey : with maps. Part 2, Locks");
    assertThat(title.filing()).isEqualTo("lower Severn : a survey : with maps. Part 2, Locks");
    assertThat(title.parts())
        .isEqualTo(
            new TitleParts(
                "The ",
                "lower Severn",
                List.of("a survey", "with maps"),
                List.of("Part 2"),
                List.of("Locks")));
  }

  @Test
  void aQuestionMarkNeedsNoPeriodAfterIt() {
    assertThat(texts(titled("[bf:mainTitle 'Why weirs?'; bf:partName 'Answers']")))
        .containsExactly("Why weirs? Answers");
  }

  @Test
  void twoScriptsInOneNodeAreTakenApart() {
    CatalogRecord record =
        titled(
            "[bf:mainTitle 'النهر', 'al-Nahr'; bf:subtitle 'riwāyah', 'رواية'; bf:partNumber '2'; bflc:nonSortNum '3', '2']");
    assertThat(texts(record)).containsExactly("al-Nahr : riwāyah. 2", "النهر : رواية. 2");
    assertThat(record.titles())
        .extracting(Title::filing)
        .containsExactly("Nahr : riwāyah. 2", "نهر : رواية. 2");
    assertThat(record.preferredTitle().pairedWith()).isEqualTo("النهر : رواية. 2");
  }

  @Test
  void theInstancesFullerFormStandsForTheWorks() {
    CatalogRecord record =
        only(
            """
        :w a bf:Work; bf:title [bf:mainTitle 'Die Brücke'; bflc:nonSortNum '4'] .
        :i bf:instanceOf :w; bf:title [bf:mainTitle 'Die Brücke'; bf:subtitle 'Roman'] .
        :j bf:instanceOf :w; bf:title [bf:mainTitle 'Bridge'] .""");
    assertThat(texts(record)).containsExactly("Die Brücke : Roman", "Bridge");
    assertThat(record.preferredTitle().filing()).isEqualTo("Brücke : Roman");
    assertThat(record.preferredTitle().of()).endsWith("/i");
  }

  @Test
  void oneVolumeDoesNotStandForTheSet() {
    assertThat(
            texts(
                only(
                    """
        :w a bf:Work; bf:title [bf:mainTitle 'Letters'] .
        :i bf:instanceOf :w; bf:title [bf:mainTitle 'Letters'; bf:partNumber '1'] .
        :j bf:instanceOf :w; bf:title [bf:mainTitle 'Letters'; bf:partNumber '2'] .""")))
        .containsExactly("Letters", "Letters. 1", "Letters. 2");
  }

  @Test
  void aMembersPlainTitleBeatsTheWorksVariant() {
    assertThat(
            texts(
                only(
                    ":w bf:title [a bf:VariantTitle; bf:mainTitle 'Alias'] . :i bf:instanceOf :w; bf:title 'Proper' .")))
        .containsExactly("Proper", "Alias");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a bf:VariantTitle                              | VARIANT        |
      a bf:VariantTitle, vartitletype:spi            | VARIANT        | spine
      a bf:VariantTitle; bf:variantType 'cover'      | VARIANT        | cover
      a bf:VariantTitle; bf:variantType 'on the box' | VARIANT        | on the box
      a vartitletype:for, bf:VariantTitle            | FORMER         | former
      a bf:ParallelTitle, bf:VariantTitle            | PARALLEL       |
      a bf:KeyTitle                                  | KEY            |
      a bib:AbbreviatedTitle                         | ABBREVIATED    |
      a bf:CollectiveTitle                           | COLLECTIVE     |
      a bflc:TransliteratedTitle                     | TRANSLITERATED |
      a kbv:CoverTitle                               | VARIANT        | cover
      """)
  void kinds(String statements, TitleKind kind, @Nullable String label) {
    CatalogRecord record =
        titled("[bf:mainTitle 'Another'; " + statements + "], [a bf:Title; bf:mainTitle 'Proper']");
    assertThat(texts(record)).containsExactly("Proper", "Another");
    assertThat(title(record, "Another").kind()).isEqualTo(kind);
    assertThat(title(record, "Another").label()).isEqualTo(label);
  }

  @Test
  void aKeyTitleKeepsItsQualifierAndAFormerTitleItsDates() {
    CatalogRecord record =
        titled(
            "'Weir', [a bf:KeyTitle; bf:mainTitle 'Weir'; bf:qualifier 'Leeds'], [a vartitletype:for; bf:mainTitle 'Dam'; bf:date '1901-1950']");
    assertThat(texts(record)).containsExactly("Weir", "Weir (Leeds)", "Dam");
    assertThat(title(record, "Dam").provenance())
        .isEqualTo(new Provenance(List.of(), List.of(), List.of(), "1901", "1950"));
  }

  @Test
  void olderRecordsHaveALabelAndASortKey() {
    Title title =
        titled("[rdfs:label 'Y ddraig goch.'; bflc:titleSortKey 'ddraig goch.']").preferredTitle();
    assertThat(title.filing()).isEqualTo("ddraig goch");
    assertThat(title.filingBasis()).isEqualTo(FilingBasis.SORT_FORM);
  }

  @Test
  void bibframe1() {
    CatalogRecord record =
        only(
            """
        :w a bf1:Work; bf1:workTitle [bf1:titleValue 'O rio']; bf1:title 'rio'@x-bf-sort; bf1:creator [bf1:label 'Sá, Rui'];
          bf1:authorizedAccessPoint 'sáruirio'@x-bf-hash .
        :i a bf1:Instance; bf1:instanceOf :w; bf1:titleStatement 'O rio / Rui Sá'; bf1:isbn13 <http://example.net/isbn/9780000000002>;
          bf1:instanceTitle [bf1:titleValue 'O rio'; bf1:subtitle 'contos']; bf1:titleVariation [bf1:titleValue 'River'; bf1:titleType 'cover'];
          bf1:publication [bf1:providerDate '2003'] .""");
    assertThat(texts(record)).containsExactly("O rio : contos", "River");
    assertThat(record.preferredTitle().filing()).isEqualTo("rio : contos");
    assertThat(record.creators()).containsExactly("Sá, Rui");
    assertThat(record.identifiers())
        .containsExactly(new Identifier("isbn", "9780000000002", null, null));
    assertThat(record.date()).isEqualTo("2003");
  }

  @Test
  void theCaptionOfALinkIsNoTitle() {
    assertThat(
            texts(
                only(
                    """
        :w a bf:Work . :z bf:instanceOf :w; bf:responsibilityStatement 'by Ann Owl'; bf:title 'Weirs' .
        :a bf:instanceOf :w; bf:electronicLocator :toc; bf:title 'Table of contents' .
        :b bf:instanceOf :w; bf:electronicLocator :pdf; bf:title '(microfiche)' .""")))
        .containsExactly("Weirs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bf:title [bf:mainTitle 'Theory of weirs'; bflc:nonSortNum '4']                    | non-sort-count
      bf:title 'Weirs', [a bf:VariantTitle; bf:mainTitle ' ']                           | empty-title
      bf:title 'Weirs', 'Dams'                                                          | rival-preferred-titles
      bib:hasPreferredTitle [rdf:value 'Weirs'], [rdf:value 'Dams']                     | rival-preferred-titles
      bf:title 'Weirs'; bf:identifiedBy [a bf:Issn; rdf:value '1234-5678']              | bad-issn
      bf:language lang:eng                                                              | no-title
      """)
  void faults(String statements, String rule) {
    List<Finding> findings = Mapped.of(":w a bf:Work; " + statements + " .").findings();
    assertThat(findings).extracting(Finding::rule).containsExactly(rule);
    assertThat(findings.get(0).record()).isEqualTo(Mapped.BASE + "w");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bf:title [bf:mainTitle 'Nahr', 'النهر'; bflc:nonSortNum '2']",
        "bib:hasPreferredTitle [rdf:value 'Weirs'@en], [rdf:value 'Wehre'@de]",
        "bf:title 'Weirs'; bf:identifiedBy [a bf:Issn; rdf:value '1234-5678'; bf:status mstatus:incorrect]"
      })
  void noFaults(String statements) {
    assertThat(Mapped.of(":w a bf:Work; " + statements + " .").findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      The weirs        | eng | [non-sort-count]
      L'écluse         | fre | [non-sort-count]
      al-Sadd          | ara | [non-sort-count]
      Theory of weirs  | eng | []
      Die casting      | eng | []
      La Paz colonial  | spa | []
      הסכר             | heb | []
      """)
  void aCountOfZeroBeforeAnArticleIsReportedAndObeyed(String title, String language, String rules) {
    Mapped mapped =
        Mapped.of(
            ":w bf:title [bf:mainTitle \"%s\"; bflc:nonSortNum '0']; bf:language lang:%s ."
                .formatted(title, language));
    assertThat(mapped.rules()).hasToString(rules);
    assertThat(mapped.get("w").preferredTitle().filing()).isEqualTo(title);
  }
}
