package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordLimitsTest {
  private static String many(String pattern, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> pattern.replace("#", Integer.toString(number)))
        .collect(Collectors.joining(", "));
  }

  @Test
  void sixtyPlainTitlesAreSixty() {
    assertThat(Mapped.only(":w dct:title " + many("'Weir #'", 60) + " .").titles()).hasSize(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      dct:title *                                                    | 'Weir #'                | 1001
      bf:title [bf:mainTitle 'Weirs'; bf:subtitle *]                 | 'a#'                    | 51
      bf:title [dct:hasPart *]                                       | [rdf:value 'a#']        | 101
      bf:title [rdf:value 'Weirs'; bf:note *]                        | 'a#'                    | 51
      bf:title 'Weirs', *                                            | [a bf:SeriesTitle; bf:mainTitle 'S#'] | 21
      bf:title 'Weirs'; bf:seriesStatement 'S'; bf:seriesEnumeration * | '#'                   | 101
      dct:title 'Weirs'; dct:publisher *                             | 'P#'                    | 202
      dct:title 'Weirs'; dct:date *                                  | '# BC'                  | 101
      bf:title 'Weirs'; bf:contribution [dct:hasPart *]              | [bf:agent 'A#']         | 51
      """)
  void noLimitIsSilent(String statements, String value, int count) {
    assertThat(Mapped.of(":w " + statements.replace("*", many(value, count)) + " .").rules())
        .contains("limit");
    assertThat(Mapped.of(":w " + statements.replace("*", many(value, count - 1)) + " .").rules())
        .doesNotContain("limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"title", "alternative", "creator", "contributor", "tableOfContents"})
  void theMembersOfAContainerThatAreLeftOutAreReported(String property) {
    for (int count : new int[] {200, 201}) {
      String members = many("rdf:_# 'Weir #'", count).replace(',', ';');
      assertThat(
              Mapped.of(":w dct:title 'Weirs'; dct:" + property + " [" + members + "] .")
                  .findings())
          .filteredOn(finding -> finding.rule().equals("limit"))
          .hasSize(count - 200)
          .allMatch(finding -> finding.message().contains("first 200 members"));
    }
  }

  @Test
  void aTitleLostBehindRepeatsIsReported() {
    String repeats = many("[bf:mainTitle 'Weirs'; vivo:rank #]", 20_000);
    assertThat(Mapped.of(":w bf:title " + repeats + ", [bf:mainTitle 'Dams'] .").rules())
        .contains("limit");
  }
}
