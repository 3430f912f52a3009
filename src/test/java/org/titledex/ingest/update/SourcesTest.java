package org.titledex.ingest.update;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.titledex.TestCatalog;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.model.Status.SourceCount;

class SourcesTest extends Catalogued {
  private static final String EMMA = ":emma dct:title \"Emma\"; dct:creator :austen .\n";
  private static final String AUSTEN = ":austen rdfs:label \"Austen\" .\n";
  private static final String TYPEE = ":typee dct:title \"Typee\" .\n";
  private static final String OMOO = ":omoo dct:title \"Omoo\" .\n";

  IndexReport prune(String source, String... turtles) {
    return index.index(files(turtles).source(source).prune(true).maxLoss(100));
  }

  @Test
  void statusListsEachSourceThatHoldsAnythingWithItsRecords() {
    send(OMOO);
    assertThat(index.status().sources()).isEmpty();
    prune("town", EMMA + TYPEE);
    prune("twon", TYPEE);
    prune("names", AUSTEN);
    index.rebuild(List.of(), Progress.NONE);
    assertThat(index.status().sources())
        .containsExactly(
            new SourceCount("names", 0),
            new SourceCount("town", 2),
            new SourceCount("twon", 1),
            new SourceCount(null, 1));

    index.delete(List.of(TestCatalog.BASE + "typee"));
    assertThat(index.status().sources()).map(SourceCount::name).doesNotContain("twon");
    index.index(files(EMMA).source("college").replace(true));
    assertThat(index.status().sources()).containsExactly(new SourceCount("college", 1));
  }

  @Test
  void aRecordThatTwoSourcesHoldGoesWithTheLast() {
    prune("town", EMMA + TYPEE);
    prune("college", EMMA + OMOO);
    assertThat(prune("town", TYPEE).removed()).isZero();
    assertThat(prune("college", OMOO).firstRemoved())
        .containsExactly(new IndexReport.RemovedRecord(TestCatalog.BASE + "emma", "Emma"));
    assertThat(titles()).containsExactly("Omoo", "Typee");
  }

  @Test
  void aSourceKeepsItsRecordsThroughAnUnnamedCorrectionAndARebuild() {
    send(EMMA + OMOO);
    prune("town", EMMA + TYPEE);
    send(EMMA.replace("Emma", "Emma, corrected"));
    index.rebuild(List.of(), Progress.NONE);
    prune("town", TYPEE);
    assertThat(titles()).containsExactly("Omoo", "Typee");
  }

  @Test
  void oneSourceDoesNotOverwriteAnothersRecordInSilence() {
    prune("town", TYPEE);
    assertThat(warningsOf(prune("college", TYPEE.replace("Typee", "Dracula")))).contains("--base");
  }

  @Test
  void aSourceThatOnlyCitesARecordHasNoPowerOverIt() {
    String letter =
        ":p dct:title \"Letter\"; dct:date \"1901\"; dct:isPartOf :s . :s dct:title \"Papers\" .";
    prune("letters", letter);
    send(":s dct:title \"Papers\"; dct:date \"1900\" .");
    prune("letters", letter);
    prune("letters", TYPEE);
    assertThat(record("s").date()).isEqualTo("1900");
  }

  @Test
  void aFileOfStatementsThatAreNotReadIsNoFailedExport() {
    prune("town", TYPEE);
    assertThat(prune("town", TYPEE, ":typee :sameAs :taipi .").committed()).isTrue();
  }

  @Test
  void aSourceHoldsItsBriefRecordThoughAnotherSendsMoreOfIt() {
    String brief =
        ":w a bf:Work; bf:title [bf:mainTitle \"Kelp\"] ." + UpdateRuleTest.instance("i1");
    prune("town", brief);
    prune("college", brief + ":w bf:language lang:eng .");
    prune("college", TYPEE);
    assertThat(record("w").languages()).containsExactly("en");
  }

  @Test
  void anAgentStaysWhileAnotherSourceNeedsIt() {
    prune("town", AUSTEN + TYPEE);
    prune("college", EMMA);
    prune("town", TYPEE);
    assertThat(record("emma").creators()).containsExactly("Austen");
  }

  @Test
  void pruningHoldingsLeavesTheRecords() {
    prune("books", UpdateRuleTest.instance("i1"));
    prune("holdings", ":i1 bf:hasItem :c1, :c2 . :c1 a bf:Item . :c2 a bf:Item .");
    prune("holdings", ":i1 bf:hasItem :c2 . :c2 a bf:Item .");
    assertThat(members("w")).containsExactly("i1", "c2");
    assertThat(record("w").date()).isEqualTo("1900");
  }

  @Test
  void aFullExportIsRefusedIfItLosesTooMuchOrHasAFileThatFailed() {
    prune("town", EMMA + TYPEE + OMOO);
    assertThat(index.index(files(EMMA + TYPEE).source("town").prune(true)).errors())
        .singleElement()
        .asString()
        .contains("1 of the source's 3", "--max-loss 34");
    assertThat(index.index(files(EMMA).replace(true).maxLoss(50)).committed()).isFalse();
    assertThat(prune("town", EMMA, "").errors()).singleElement().asString().contains("empty");
    assertThat(prune("town", EMMA, ":typee dct:title \"Ty").committed()).isFalse();
    assertThat(prune("town").committed()).isFalse();
    assertThat(titles()).hasSize(3);
  }

  @Test
  void aReplacementIsComparedWithTheOldIndexAndADryRunLeavesNoTrace() {
    assertThat(index.index(files(EMMA).dryRun(true)).added()).isEqualTo(1);
    assertThat(folder.resolve("index")).doesNotExist();
    send(EMMA + TYPEE);
    for (boolean dryRun : List.of(true, false)) {
      IndexReport report = index.index(files(EMMA + AUSTEN + OMOO).replace(true).dryRun(dryRun));
      assertThat(List.of(report.added(), report.changed(), report.removed())).containsOnly(1L);
      assertThat(report.committed()).isEqualTo(!dryRun);
    }
  }

  @Test
  void aBookmarkIsCommittedWithItsRunOrNotAtAll() {
    assertThat(index.bookmark("town")).isEmpty();
    index.index(files(EMMA).source("town").bookmark("Monday"));
    index.index(files(TYPEE, "<broken").source("town").bookmark("Tuesday").allOrNothing(true));
    index.rebuild(List.of(), Progress.NONE);
    assertThat(index.bookmark("town")).contains("Monday");
    index.index(files().source("town").bookmark("Wednesday"));
    assertThat(index.bookmark("town")).contains("Wednesday");
    index.index(files(EMMA).replace(true));
    assertThat(index.bookmark("town")).isEmpty();
  }

  @Test
  void theLastWordOnAMarcRecordCounts() {
    marc("n 1 Emam", "n 2 Typee", "c 1 Emma", "n 3 Omoo", "d 3 Omoo");
    assertThat(titles()).containsExactly("Emma", "Typee");
    assertThat(index.status().titles()).isEqualTo(2);
    IndexReport report = marc("d 2 Typee", "d 9 Unknown");
    assertThat(report.warnings()).isEmpty();
    assertThat(report.removed()).isEqualTo(1);
    marc("d 1 Emma", "n 1 Persuasion");
    assertThat(titles()).containsExactly("Persuasion");
  }

  /** Each record is a status, a control number and a title. */
  private IndexReport marc(String... records) {
    String text =
        Stream.of(records)
            .map(record -> (Object[]) record.split(" ", -1))
            .map("=LDR  00000%sam a2200000 a 4500\n=001  %s\n=245  00$a%s\n\n"::formatted)
            .collect(Collectors.joining());
    return index.index(
        new IndexRequest(
            List.of(Input.of("test.mrk", new ByteArrayInputStream(text.getBytes(UTF_8))))));
  }
}
