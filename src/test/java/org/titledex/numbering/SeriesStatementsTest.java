package org.titledex.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.SeriesEntry;
import org.titledex.rules.Rules;

class SeriesStatementsTest {
  private final SeriesStatements statements = new SeriesStatements(new Numberings(Rules.bundled()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Canal papers                                       | Canal papers
          Canal papers ; v. 4.                               | Canal papers #v. 4
          Canal papers;4                                     | Canal papers #4
          Canal papers, no. 4                                | Canal papers #no. 4
          Canal papers, v. 4, pt. 2                          | Canal papers #v. 4, pt. 2
          Canal papers, 0000-0019                            | Canal papers @0000-0019
          Canal papers / Lock Trust, ISSN 0000-006x ; 4      | Canal papers /Lock Trust @0000-006X #4
          Canal papers (ISSN 0000-0019) ; 4                  | Canal papers @0000-0019 #4
          Canal papers ; 4, ISSN 0000-0019                   | Canal papers @0000-0019 #4
          Canal papers ; 2019-2020                           | Canal papers #2019-2020
          War letters, 1914-1918 ; 2                         | War letters, 1914-1918 #2
          Papers (Lock Trust ; 1950) ; 4                     | Papers (Lock Trust ; 1950) #4
          Papers / A. Weir ; edited by B. Sluice ; t. 2      | Papers /A. Weir ; edited by B. Sluice #t. 2
          Papers : first drafts ; 2                          | Papers : first drafts =Papers #2
          Papers. Series B, Locks ; 3. Bd.                   | Papers. Series B, Locks #3. Bd.
          Lives, 1200-1501                                   | Lives, 1200-1501
          Papers ; special issue                             | Papers #special issue
          Papers ; 40 = N.F., Bd. 6                          | Papers #40 = N.F., Bd. 6
          Papers ; new ser., v. 6                            | Papers #new ser., v. 6
          Papers = Cahiers = Hefte, 0000-0019 ; 5            | Papers =Cahiers =Hefte @0000-0019 #5
          Papers ; v. 5, pt. 1 = Hefte ; Bd. 5, Teil 1       | Papers =Hefte #v. 5, pt. 1
          Papers ; 8-9. Lock series ; v. 2                   | Papers #8-9 + Lock series =Papers. Lock series #v. 2
          Papers ; no. 8. Lock and weir studies              | Papers #no. 8 + Lock and weir studies =Papers. Lock and weir studies
          Papers ; 8. Locks, 0000-0019 ; 2 = Hefte ; 8. Schleusen ; 2 | Papers =Hefte #8 + Locks =Schleusen =Papers. Locks @0000-0019 #2
          Papers ; ISSN 0000-0019. Lock series ; v. 2        | Papers @0000-0019 + Lock series =Papers. Lock series #v. 2
          (Papers ; 1) (Tracts ; 2)                          | Papers #1 + Tracts #2
          Bd. 1-2: Papers ; 7                                | Papers #7 !Bd. 1-2
          """)
  void takesAStatementApart(String statement, String expected) {
    assertThat(
            statements.parse(statement).stream()
                .map(SeriesStatementsTest::brief)
                .collect(Collectors.joining(" + ")))
        .isEqualTo(expected);
  }

  @Test
  void aStatementWithoutANameGivesNoEntry() {
    assertThat(statements.parse(" ; ")).isEmpty();
    assertThat(statements.parse("")).isEmpty();
  }

  @Test
  void readsAnIssnAndChecksItApart() {
    assertThat(
            Stream.of("0000006x", "ISSN 0000–006X.", "urn:issn:0000-006X", "0000-006X (print)")
                .map(Issn::normalize))
        .containsOnly("0000-006X");
    assertThat(Stream.of("0000-006", "0000-00199", "Papers 0000-0019").map(Issn::normalize))
        .containsOnlyNulls();
    assertThat(Issn.isValid("0000-006X")).isTrue();
    assertThat(Issn.isValid("0000-0061")).isFalse();
  }

  private static String brief(SeriesEntry entry) {
    StringBuilder brief = new StringBuilder(entry.name());
    entry.otherNames().forEach(name -> brief.append(" =").append(name));
    return brief
        + part(" /", entry.responsibility())
        + part(" @", entry.issn())
        + part(" #", entry.number())
        + part(" !", entry.note());
  }

  private static String part(String mark, @Nullable String value) {
    return value == null ? "" : mark + value;
  }
}
