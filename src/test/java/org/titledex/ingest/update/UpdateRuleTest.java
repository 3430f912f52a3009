package org.titledex.ingest.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.titledex.TestCatalog;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Title;

class UpdateRuleTest extends Catalogued {
  private static final String WORK =
      ":w a bf:Work; bf:adminMetadata []; bf:title [bf:mainTitle \"Kelp\"]; bf:contribution [bf:agent [rdfs:label \"Ames\"]] .\n";
  private static final String STUB = ":w a bf:Work; bf:title [bf:mainTitle \"Kelp\"] .\n";
  private static final String HOLDINGS = ":i1 a bf:Instance; bf:hasItem :copy . :copy a bf:Item .";

  static String instance(String name) {
    return ":%s a bf:Instance; bf:instanceOf :w; bf:title [bf:mainTitle \"Kelp\"]; bf:provisionActivity [bf:date \"1900\"] .\n"
        .formatted(name);
  }

  @Test
  void holdingsOutlastTheirRecordBeingSentAgainInWhateverOrderTheyCame() {
    String record = WORK + instance("i1");
    for (List<List<String>> runs :
        List.of(
            List.of(List.of(record), List.of(HOLDINGS)),
            List.of(List.of(HOLDINGS), List.of(record)),
            List.of(List.of(HOLDINGS, record)))) {
      runs.forEach(run -> send(run.toArray(String[]::new)));
      assertThat(send(record.replace("1900", "1901")).warnings()).isEmpty();
      assertThat(members("w")).as("after %s", runs).containsExactly("i1", "copy");
      assertThat(record("w").date()).isEqualTo("1901");
      index.delete(List.of(TestCatalog.BASE + "w"));
    }
  }

  @Test
  void holdingsThatOutweighTheirRecordStillCameOnTheirOwn() {
    String many =
        IntStream.range(0, 40)
            .mapToObj(":i1 bf:hasItem :copy%1$d . :copy%1$d a bf:Item .\n"::formatted)
            .collect(Collectors.joining());
    send(WORK + instance("i1"), many);
    send(WORK + instance("i1"));
    assertThat(members("w")).hasSize(41);
  }

  @Test
  void filesThatEachRepeatTheWorkBesideOneVolumeMayBeSentInTurn() {
    String[] volumes = {WORK + instance("i1"), WORK + ":w bf:language lang:eng ." + instance("i2")};
    send(volumes);
    Stream.of(volumes).forEach(this::send);
    assertThat(members("w")).containsExactly("i1", "i2");
  }

  @Test
  void anInstanceIsSentInFullThoughItsHoldingsAreNot() {
    send(WORK);
    send(instance("i1"));
    send(HOLDINGS);
    IndexReport report = send(":w bf:hasInstance :i1 ." + instance("i1").replace("1900", "1901"));
    assertThat(report.warnings()).isEmpty();
    assertThat(record("copy").years()).containsExactly(1901);
  }

  @Test
  void anInstanceGoesWithTheItemsThatCameWithIt() {
    send(WORK + instance("i1") + instance("i2") + HOLDINGS);
    IndexReport report = send(WORK + instance("i2"));
    assertThat(members("w")).containsExactly("i2");
    assertThat(List.of(report.added(), report.changed(), report.removed()))
        .containsExactly(0L, 1L, 0L);
    send(instance("i1"));
    assertThat(members("w")).containsExactly("i1", "i2");
  }

  @Test
  void aWorkCorrectedAloneKeepsItsInstancesAndSaysSo() {
    send(WORK + instance("i1"));
    assertThat(warningsOf(send(WORK.replace("Ames", "Amis")))).contains("keeps them");
    assertThat(record("i1").creators()).containsExactly("Amis");
  }

  @Test
  void aBriefWorkThatLooksLikeItsOwnStubLosesNoInstance() {
    send(STUB + instance("i1"));
    assertThat(warningsOf(send(STUB + instance("i2")))).contains("keeps them");
    send(STUB + instance("i1"));
    assertThat(members("w")).containsExactly("i1", "i2");
  }

  @Test
  void anInstanceThatCameBeforeItsWorkStays() {
    send(STUB + instance("early"));
    send(WORK + instance("i1"));
    send(WORK + instance("i1"));
    assertThat(members("w")).containsExactly("early", "i1");
  }

  @Test
  void anInstanceThatNamesNoWorkHasNotMoved() {
    send(WORK + instance("i1"));
    send(instance("i1").replace("bf:instanceOf :w;", "").replace("1900", "1901"));
    assertThat(record("w").date()).isEqualTo("1901");
  }

  @Test
  void aVariantTitleAloneOnlyAdds() {
    send(WORK);
    send(":w bf:title [a bf:VariantTitle; bf:mainTitle \"Seaweed\"] .");
    assertThat(record("w").titles()).extracting(Title::text).containsExactly("Kelp", "Seaweed");
  }

  @Test
  void aCitationWithoutTheSubtitleIsNoChangeOfTitle() {
    send(":s dct:title \"Kelp : its uses\"; dct:date \"1900\" .");
    IndexReport report =
        send(
            ":p dct:title \"Iodine\"; dct:date \"1900\"; dct:isPartOf :s . :s dct:title \"Kelp\" .");
    assertThat(titles()).containsExactly("Iodine", "Kelp : its uses");
    assertThat(report.warnings()).isEmpty();
  }

  @Test
  void aCitationThatSaysMuchButNotAllLosesNothingAndWarns() {
    send(":s dct:title \"Papers\"; dct:date \"1900\"; dct:creator \"Ames\" .");
    String letter =
        ":p dct:title \"Letter\"; dct:date \"1900\"; dct:isPartOf :s . :s dct:title \"Papers\"; dct:date \"1900\" .";
    send(letter);
    assertThat(warningsOf(send(letter))).contains("keeps the rest");
    assertThat(record("s").creators()).containsExactly("Ames");
  }

  @Test
  void aCitationByAPropertyThatIsNotReadLosesNothingEither() {
    String two = ":s dct:title \"Papers\"%s . :t dct:title \"Maps\" .";
    send(two.formatted("; dct:date \"1900\"; dct:creator \"Ames\""));
    String letter = ":p dct:title \"Letter\"; :seeAlso :s . :s dct:title \"Papers\" .";
    assertThat(warningsOf(send(letter))).contains("keeps the rest");
    assertThat(record("s").date()).isEqualTo("1900");
    assertThat(send(two.formatted("")).warnings()).isEmpty();
    assertThat(record("s").date()).isNull();
  }

  @Test
  void aDetailSaysLessOnlyWithItsRecord() {
    String object =
        ":o a crm:E22_Human-Made_Object; crm:P102_has_title [rdf:value \"Jug\"]; crm:P108i_was_produced_by :making .";
    String maker = ":making crm:P14_carried_out_by [rdfs:label \"Ames\"] .";
    send(object + maker + ":making crm:P4_has_time-span [crm:P82_at_some_time_within \"1900\"] .");
    send(maker);
    assertThat(record("o").date()).isEqualTo("1900");
    send(object + maker);
    assertThat(record("o").date()).isNull();
  }

  @Test
  void aCountTakesThePlaceOfTheLast() {
    send(":b a schema:Book; schema:name \"Kelp\"; schema:ratingCount 40 .");
    send(":b schema:ratingCount 7 .");
    assertThat(record("b").popularity()).isEqualTo(7);
  }

  @Test
  void aRecordSentAgainWithItsSetMaySayLess() {
    String set =
        ":s dct:title \"Papers\"; dct:hasPart :p . :p dct:title \"Letter\"; dct:date \"1900\"%s .";
    send(set.formatted("; dct:creator \"Ames\""));
    assertThat(send(set.formatted("")).warnings()).isEmpty();
    assertThat(record("p").creators()).isEmpty();
  }

  @Test
  void anAgentThatComesWithANewRecordStillMadeTheOldOnes() {
    String made =
        ":%1$s a rico:Record; rico:title \"%1$s\" . :a rdfs:label \"Ames\"; rico:isCreatorOf :%1$s .";
    send(made.formatted("one"));
    send(made.formatted("two"));
    assertThat(record("one").creators()).containsExactly("Ames");
  }

  @Test
  void aTitleThatNamesItsBearerGoesWhenTheRecordBringsAnother() {
    String titled =
        ":w a bf:Work; bf:adminMetadata [] . %s a bf:Title; rdf:value \"%s\"; bib:isTitleOf :w .";
    send(titled.formatted(":t1", "Klep"));
    send(titled.formatted("[]", "Kelpp"));
    send(titled.formatted(":t2", "Kelp"));
    assertThat(record("w").titles()).extracting(Title::text).containsExactly("Kelp");
  }

  @Test
  void whatIsNumberedByItsFieldIsReplacedWhateverItSays() {
    String contains =
        WORK
            + ":w bf:hasPart <http://example.org/test/r#Work740-%1$d> . <http://example.org/test/r#Work740-%1$d> a bf:Work; bf:title [bf:mainTitle \"Dulse\"]; bf:summary [rdfs:label \"Red\"] .";
    send(contains.formatted(20));
    send(contains.formatted(21));
    assertThat(ids()).noneMatch(id -> id.endsWith("-20"));
  }

  @Test
  void twoVersionsInOneRunAreReportedButTwoHalvesAreNot() {
    assertThat(warningsOf(send(WORK, WORK.replace("Kelp", "Klep")))).contains("two versions");
    assertThat(send(WORK, STUB + ":w bf:language lang:eng .").warnings()).isEmpty();
  }

  @Test
  void relativeIrisWarnOnlyWhenAnotherFileTakesThemOver() throws IOException {
    String book = TestCatalog.PREFIXES + "<b1> dct:title \"%s\" .";
    Path ours = Files.createDirectory(folder.resolve("a")).resolve("books.ttl");
    Path theirs = Files.createDirectory(folder.resolve("b")).resolve("books.ttl");
    for (String title : List.of("Emam", "Emma")) {
      Files.writeString(ours, book.formatted(title));
      assertThat(index.index(new IndexRequest(List.of(Input.of(ours)))).warnings()).isEmpty();
    }
    Files.writeString(theirs, book.formatted("Dracula"));
    assertThat(warningsOf(index.index(new IndexRequest(List.of(Input.of(theirs))))))
        .contains("--base");
    send("<b1> dct:title \"Emma\" .");
    assertThat(warningsOf(send("<b1> dct:title \"Dracula\" ."))).contains("--base");
  }
}
