package org.titledex.ingest.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.model.Title;
import org.titledex.model.VolumesRequest;

class UpdateTest {
  private static final String DUNES =
      """
      :w a bf:Work; bf:adminMetadata []; bf:title [a bf:Title; bf:mainTitle "Dunes"], [a bf:VariantTitle; bf:mainTitle "Sand hills"];
        bf:contribution [bf:agent :author];
        bf:relation [bf:relationship rel:series; bf:associatedResource :hub; bf:seriesEnumeration "4"] .
      :author a bf:Agent; rdfs:label "Bagnold, R." .
      :hub a bf:Hub; bf:title [bf:mainTitle "Desert papers"] .
      """;

  @TempDir Path folder;
  Titledex index;

  @BeforeEach
  void build() {
    index = TestCatalog.of(folder, DUNES);
  }

  @AfterEach
  void close() {
    index.close();
  }

  IndexReport update(String turtle) {
    return index.index(TestCatalog.request(turtle));
  }

  CatalogRecord record(String name) {
    return index.record(TestCatalog.BASE + name).orElseThrow();
  }

  @Test
  void anInstanceSentAloneJoinsItsWork() {
    update(
        ":i a bf:Instance; bf:instanceOf :w; bf:title [bf:mainTitle \"Dunes\"; bf:subtitle \"their physics\"] . :w a bf:Work .");
    assertThat(record("i").id()).endsWith("/w");
    assertThat(record("w").titles())
        .extracting(Title::text)
        .contains("Dunes : their physics", "Sand hills");
    assertThat(index.status().records()).isEqualTo(1);
  }

  @Test
  void aRenamedAgentOrSeriesShowsInTheRecordsThatCiteIt() {
    update(
        ":author rdfs:label \"Bagnold, Ralph A.\" . :hub a bf:Hub; bf:title [bf:mainTitle \"Arid land papers\"] .");
    assertThat(record("w").creators()).containsExactly("Bagnold, Ralph A.");
    assertThat(index.volumes(new VolumesRequest("Arid land papers").number("4")).total())
        .isEqualTo(1);
    assertThat(index.volumes(new VolumesRequest("Desert papers")).total()).isZero();
  }

  @Test
  void aDroppedTitleIsGoneAndAnAbandonedMentionIsNoRecord() {
    update(":w a bf:Work; bf:title [bf:mainTitle \"Dunes\"] .");
    assertThat(index.search(new SearchRequest("sand hills")).hits()).isEmpty();
    assertThat(index.status().records()).isEqualTo(1);
    index.rebuild(List.of(), Progress.NONE);
    assertThat(index.status().records()).isEqualTo(1);
  }

  @Test
  void anUpdateRebuildsOnlyWhatItTouches() {
    IndexReport report = update(DUNES.replace(":w ", ":other ").replace("Dunes", "Wadis"));
    assertThat(report.records()).isEqualTo(1);
    assertThat(index.volumes(new VolumesRequest("Desert papers")).total()).isEqualTo(2);
  }

  @Test
  void aCitationDoesNotOverwriteTheRecordThatItCites() {
    update(
        """
        :review a bf:Work; bf:adminMetadata []; bf:title [bf:mainTitle "On Bagnold"];
          bf:relation [bf:relationship rel:relatedwork; bf:associatedResource :w] .
        :w a bf:Work; bf:title [bf:mainTitle "Dunes"] .
        """);
    assertThat(record("w").titles()).extracting(Title::text).contains("Sand hills");
  }

  @Test
  void deletingByAMemberRemovesTheWholeRecord() {
    update(":i a bf:Instance; bf:instanceOf :w; bf:title [bf:mainTitle \"Dunes\"] .");
    IndexReport report =
        index.delete(List.of(TestCatalog.BASE + "i", TestCatalog.BASE + "unknown"));
    assertThat(report.removed()).isEqualTo(1);
    assertThat(report.warnings()).extracting("kind").containsExactly("no such record");
    assertThat(index.status().records()).isZero();
  }

  @Test
  void aFileThatCannotBeReadAddsNothing() {
    IndexReport report =
        update(":new a bf:Work; bf:title [bf:mainTitle \"Loess\"] .\n:broken bf:title ] .");
    assertThat(report.errors()).singleElement().asString().contains("test.ttl");
    assertThat(index.record(TestCatalog.BASE + "new")).isEmpty();
  }

  @Test
  void aFileWithNoTitleSaysWhatItHeld() {
    assertThat(update(":a a schema:Person . :b a schema:Person .").warnings())
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning.places())
                    .containsExactly("test.ttl holds mostly http://schema.org/Person (2)"));
  }

  @Test
  void aLabelInPassingDoesNotOverwriteWhatItNames() {
    update(
        ":set a crm:E22_Human-Made_Object; crm:P1_is_identified_by [a crm:E35_Title; crm:P190_has_symbolic_content \"Tea service\"] .");
    update(":set a crm:E22_Human-Made_Object; rdfs:label \"the set\" .");
    assertThat(record("set").preferredTitle().text()).isEqualTo("Tea service");
  }

  @Test
  void aCitationsTitleIsTakenWithAWarningAndTheOldOneIsStillFound() {
    String withInstance =
        ":b a bf:Work; bf:title [bf:mainTitle \"%s\"] . :bi a bf:Instance; bf:instanceOf :b; bf:responsibilityStatement \"Thesiger\" .";
    String citing =
        ":c a bf:Work; bf:adminMetadata []; bf:title [bf:mainTitle \"Sequel\"]; bf:relatedTo :b .";
    update(withInstance.formatted("Sands"));
    IndexReport report = update(citing + ":b a bf:Work; bf:title [bf:mainTitle \"As cited\"] .");
    assertThat(record("b").titles()).extracting(Title::text).containsExactly("As cited", "Sands");
    assertThat(report.warningCount()).isEqualTo(1);
    update(citing + withInstance.formatted("Arabian sands"));
    assertThat(record("b").preferredTitle().text()).isEqualTo("Arabian sands");
  }

  @Test
  void aBriefRecordComesBackWhenNothingCitesItButAMentionDoesNot() {
    update(":brief a bf:Work; bf:title [bf:mainTitle \"Oases\"] .");
    update(
        """
        :a a bf:Work; bf:adminMetadata []; bf:title [bf:mainTitle "Wells"]; bf:relatedTo :brief, :m .
        :m a bf:Work; bf:title [bf:mainTitle "Mirages"] . :mi a bf:Instance; bf:instanceOf :m .
        """);
    index.delete(List.of(TestCatalog.BASE + "a"));
    assertThat(titles()).containsExactly("Dunes", "Oases");
  }

  @Test
  void blankPartsGoWithTheDescriptionThatHeldThem() {
    String fonds =
        """
        :fonds a rico:RecordSet; rico:title "Fonds"; rico:directlyIncludes [a rico:RecordSet; rico:title "Series";
          rico:directlyIncludes [a rico:Record; rico:title "%s"], [a rico:Record; rico:title "Maps"]] .
        """;
    update(fonds.formatted("Letters"));
    update(fonds.formatted("Ledgers"));
    assertThat(titles()).containsExactly("Dunes", "Fonds", "Ledgers", "Maps", "Series");
    index.delete(List.of(TestCatalog.BASE + "fonds"));
    assertThat(titles()).containsExactly("Dunes");
  }

  @Test
  void anInstanceBoundWithAnotherWorkStaysForIt() {
    update(
        ":x a bf:Work; bf:adminMetadata [] . :i a bf:Instance; bf:instanceOf :w, :x; bf:title [bf:mainTitle \"Two tracts\"] .");
    index.delete(List.of(TestCatalog.BASE + "w"));
    assertThat(titles()).containsExactly("Two tracts");
  }

  @Test
  void aRecordPastALimitIsIndexedWithAWarning() {
    String titles =
        IntStream.range(0, 1001)
            .mapToObj(i -> ":w bf:title [bf:mainTitle \"Dune " + i + "\"] .")
            .collect(Collectors.joining());
    assertThat(update(titles).warnings())
        .extracting("kind")
        .containsExactly("a record is past a limit");
    assertThat(record("w").titles()).hasSize(1000);
  }

  @Test
  void anEmptyFolderIsAWarning(@TempDir Path empty) {
    assertThat(index.index(new IndexRequest(List.of(Input.of(empty)))).warnings())
        .extracting("kind")
        .containsExactly("nothing to read");
  }

  List<String> titles() {
    return index.search(new SearchRequest("")).hits().stream().map(Hit::title).toList();
  }

  @Test
  void anEmptyReplacementIsRefused() {
    assertThatThrownBy(() -> index.index(TestCatalog.request(":a a schema:Person .").replace(true)))
        .hasMessageContaining("not replaced");
    assertThat(index.status().records()).isEqualTo(1);
  }
}
