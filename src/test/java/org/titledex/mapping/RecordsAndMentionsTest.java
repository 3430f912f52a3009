package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.mapping.Mapped.BASE;
import static org.titledex.mapping.Mapped.only;
import static org.titledex.mapping.Mapped.texts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Link;
import org.titledex.model.Member;
import org.titledex.model.RecordType;
import org.titledex.rules.Rules;

class RecordsAndMentionsTest {
  @Test
  void aWorkHoldsItsInstancesAndItemsWhicheverWayTheyPoint() {
    CatalogRecord record =
        only(
            ":w a bf:Text; bf:hasInstance :b . :a bf:instanceOf :w; bf:title 'Weirs'; bf:hasItem :x . :x a bf:Item . :y a bf:Item; bf:itemOf :b .");
    assertThat(record.id()).isEqualTo(BASE + "w");
    assertThat(record.members())
        .containsExactly(
            new Member(BASE + "a", RecordType.INSTANCE),
            new Member(BASE + "b", RecordType.INSTANCE),
            new Member(BASE + "x", RecordType.ITEM),
            new Member(BASE + "y", RecordType.ITEM));
  }

  @Test
  void theIdIsTheTopmostIri() {
    assertThat(only(":i a bf:Instance; bf:title 'Weirs'; bf:instanceOf :elsewhere .").id())
        .isEqualTo(BASE + "elsewhere");
    CatalogRecord blankWork =
        only(":i a bf:Instance; bf:instanceOf [a bf:Work; bf:title 'Weirs'] .");
    assertThat(blankWork.id()).isEqualTo(BASE + "i");
    assertThat(blankWork.type()).isEqualTo(RecordType.INSTANCE);
    assertThat(
            only("_:w a bf:Work; bf:title 'Weirs' . :j bf:instanceOf _:w . :i bf:instanceOf _:w .")
                .id())
        .isEqualTo(BASE + "i");
    assertThat(only("[a bf:Work; bf:title 'Weirs'; bf:hasInstance [a bf:Instance]] .").id())
        .startsWith("urn:");
  }

  @Test
  void anInstanceOfTwoWorksIsTheMemberOfOne() {
    Mapped mapped =
        Mapped.of(
            ":i bf:instanceOf :b, :a; bf:title 'Two tales' . :a bf:title 'Mill' . :b bf:title 'Weir' .");
    assertThat(mapped.get("a").members()).hasSize(1);
    assertThat(mapped.get("b").members()).isEmpty();
    assertThat(texts(mapped.get("b"))).containsExactly("Weir", "Two tales");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bf:subject",
        "bf:relatedTo",
        "bf:otherPhysicalFormat",
        "bf:partOf",
        "bf:precededBy"
      })
  void aCitedStubIsNoRecord(String link) {
    String turtle =
        ":w a bf:Work; bf:title 'Weirs'; "
            + link
            + " :cited . :cited a bf:Work; bf:title 'Dams'; bf:hasInstance [bf:title 'Dams']";
    assertThat(texts(only(turtle + " ."))).containsExactly("Weirs");
    assertThat(Mapped.of(turtle + "; bf:adminMetadata [] .").names()).containsExactly("cited", "w");
  }

  @Test
  void uniformAndContainedTitlesAreSearchableOnTheCitingRecord() {
    CatalogRecord record =
        only(
            """
        :w a bf:Work; bf:title 'Tales'; bf:expressionOf :hub; bf:hasPart [a bf:Work; bf:title 'Mill'];
          bf:relation [bf:relationship rel:part; bf:associatedResource :story], [bf:relationship rel:relatedwork; bf:associatedResource :other] .
        :hub a bf:Hub; bf:title [bf:mainTitle 'Contes. English'] . :story a bf:Work; bf:title 'Weir' . :other a bf:Work; bf:title 'Sequel' .""");
    assertThat(record.titles())
        .extracting(title -> title.text() + ", " + title.kind())
        .containsExactly(
            "Tales, main", "Contes. English, uniform", "Mill, contained", "Weir, contained");
  }

  @Test
  void aDescribedPartIsLinkedInstead() {
    Mapped mapped =
        Mapped.of(
            ":w a bf:Work; bf:title 'Tales'; bf:hasPart :story . :story a bf:Work; bf:title 'Weir'; bf:adminMetadata [] .");
    assertThat(texts(mapped.get("w"))).containsExactly("Tales");
    assertThat(mapped.get("story").links())
        .containsExactly(new Link(Link.Rel.PART_OF, BASE + "w", "Tales"));
  }

  @Test
  void aHubWithVariantTitlesIsARecordThoughItIsCited() {
    assertThat(
            Mapped.of(
                    ":w a bf:Work; bf:title 'Tales'; bf:expressionOf :hub . :hub a bf:Hub; bf:title 'Contes', [a bf:VariantTitle; bf:mainTitle 'Märchen'] .")
                .names())
        .containsExactly("hub", "w");
  }

  @Test
  void whatOneMarcFieldNamesIsAMentionWhateverCitesIt() {
    assertThat(
            Mapped.of(
                    "<http://example.net/1#Work787-12> a bf:Work; bf:title 'Dams' . :h a bf:Hub, <http://www.loc.gov/mads/rdf/v1#Title>; bf:title 'Edda' .")
                .names())
        .isEmpty();
  }

  @Test
  void stubsAreToldByTheirOwnDescription() {
    assertThat(
            Mapped.of(
                    ":a a bf:Work; bf:title 'A' . :b a bf:Work; bf:title 'B'; bf:adminMetadata [] . :c a rico:Record; rico:title 'C' . :d a crm:E22_Human-Made_Object; rdfs:label 'D' .")
                .stubs())
        .containsExactlyInAnyOrder("a", "d");
  }

  @Test
  void cyclesEnd() {
    assertThat(
            only(":a bf:instanceOf :b; bf:title 'A' . :b bf:instanceOf :c . :c bf:instanceOf :a .")
                .members())
        .hasSize(2);
    assertThat(
            only(":a bf:instanceOf :a; bf:title :t . :t rdf:value 'A'; dct:hasPart :t; rico:hasOrHadName :t .")
                .id())
        .isEqualTo(BASE + "a");
    assertThat(
            Mapped.of(
                    ":a bf:title 'A'; bf:relatedTo :b; bf:partOf :b . :b bf:title 'B'; bf:relatedTo :a; bf:partOf :a .")
                .names())
        .containsExactly("a", "b");
  }

  @Test
  void titlesAndDescriptionsAreCapped() {
    String variants =
        IntStream.range(0, 1200)
            .mapToObj(n -> "[a bf:VariantTitle; bf:mainTitle 'A " + n + "']")
            .collect(Collectors.joining(", "));
    Mapped mapped =
        Mapped.of(
            ":w a bf:Work; bf:title "
                + variants
                + ", '"
                + "z".repeat(5000)
                + "'; bf:summary '"
                + "x".repeat(20_000)
                + "' .");
    assertThat(mapped.get("w").titles()).hasSize(1000);
    assertThat(mapped.get("w").preferredTitle().text()).isEqualTo("z".repeat(4000));
    assertThat(mapped.get("w").descriptions().get(0).text()).hasSize(10_000);
    assertThat(mapped.rules()).containsExactly("limit", "limit", "limit");
  }

  @Test
  void theOrderOfStatementsDoesNotMatter() {
    List<String> statements =
        new ArrayList<>(
            List.of(
                ":w a bf:Work .",
                ":w bf:title :t1 .",
                ":w bf:title :t2 .",
                ":w bf:title :t3 .",
                ":t1 bf:mainTitle 'Reka' .",
                ":t1 bf:mainTitle 'Река' .",
                ":t2 bf:mainTitle 'River' .",
                ":t3 bf:mainTitle 'Fleuve' .",
                ":t3 a bf:VariantTitle .",
                ":t3 a bf:ParallelTitle .",
                ":i bf:instanceOf :w .",
                ":w bf:hasInstance :j .",
                ":i bf:title [bf:mainTitle 'Reka'; bf:subtitle 'roman'] .",
                ":j bf:title [bf:mainTitle 'Reka'; bf:subtitle 'povest'] .",
                ":i bf:provisionActivity [bf:date '1980'] .",
                ":j bf:provisionActivity [bf:date '1975'] ."));
    CatalogRecord first = only(String.join("\n", statements));
    Random random = new Random(7);
    for (int i = 0; i < 20; i++) {
      Collections.shuffle(statements, random);
      assertThat(only(String.join("\n", statements))).isEqualTo(first);
    }
  }

  @Test
  void aLocalTitlePropertyNeedsNoJava() {
    Rules rules =
        Rules.of(
            Map.of(
                "index-config/vocabulary/local.txt",
                "prefix my: http://example.net/\nvariantTitle my:nickname\ntitle my:heading"));
    Mapped mapped =
        Mapped.of(
            ":a :heading 'Weirs'; :nickname 'Dams' . :b a rico:Record; :heading 'Maps' . :c dct:title 'Mills'; :nickname 'Wheels' .",
            rules);
    assertThat(mapped.records().values())
        .extracting(Mapped::texts)
        .containsExactly(List.of("Weirs", "Dams"), List.of("Maps"), List.of("Mills", "Wheels"));
  }
}
