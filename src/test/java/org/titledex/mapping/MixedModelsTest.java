package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.mapping.Mapped.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data that borrows terms from several models loses no title by it. */
class MixedModelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a crm:E22_Human-Made_Object; dct:title 'Weirs'                             | [Weirs]
      a crm:E22_Human-Made_Object; schema:name 'Weirs'; rdfs:label 'Object 4'    | [Weirs]
      a crm:E22_Human-Made_Object; crm:P102_has_title 'Weirs'; dct:title 'Dams'  | [Weirs, Dams]
      a rico:Record; schema:name 'Weirs'                                         | [Weirs]
      a rico:Record; rico:title 'Weirs'; dct:title 'Dams'                        | [Weirs, Dams]
      a bf:Work; schema:name 'Weirs'                                             | [Weirs]
      a bf:Work; bf:title 'Weirs'; dct:title 'Dams', 'Weirs'                     | [Weirs, Dams]
      bf:title [a bf:VariantTitle; bf:mainTitle 'Dams']; dct:title 'Weirs'       | [Weirs, Dams]
      a bf1:Instance; bf1:titleVariation 'Dams'; bf1:titleStatement 'Weirs'      | [Weirs, Dams]
      bib:hasPreferredTitle 'Weirs'                                              | [Weirs]
      bib:hasPreferredTitle 'Weirs'; dct:title 'Dams'                            | [Weirs, Dams]
      dct:title 'Weirs'; schema:name 'Dams'                                      | [Weirs, Dams]
      rdam:P30156 'Weirs'; rdam:P30142 'a guide'; dct:title 'Weirs'              | [Weirs : a guide]
      """)
  void everyTitleIsKept(String statements, String titles) {
    Mapped mapped = Mapped.of(":w " + statements + " .");
    assertThat(texts(mapped.get("w"))).hasToString(titles);
    assertThat(mapped.findings()).isEmpty();
  }

  @Test
  void aCitedObjectWithAPlainTitleStaysAMention() {
    Mapped mapped =
        Mapped.of(
            ":w dct:title 'Weirs'; dct:subject :jug . :jug a crm:E22_Human-Made_Object; dct:title 'Jug' .");
    assertThat(mapped.names()).containsExactly("w");
  }

  @ParameterizedTest
  @CsvSource({
    "http://www.w3.org/2004/02/skos/core#Concept",
    "http://www.loc.gov/mads/rdf/v1#NameTitle"
  })
  void anEditionOfAHeadingIsARecord(String type) {
    Mapped mapped =
        Mapped.of(
            ":i a bf:Instance; bf:title 'Weirs'; bf:instanceOf :h . :copy a bf:Item; bf:itemOf :i ."
                + (" :h a <" + type + ">; rdfs:label 'Owl, Ann. Weirs' ."));
    assertThat(mapped.names()).containsExactly("i");
    assertThat(mapped.get("i").members()).hasSize(1);
  }
}
