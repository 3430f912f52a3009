package org.titledex.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.rules.Rules;
import org.titledex.text.filing.FilingText;

class PartNumbersTest {
  private final PartNumbers parts = new PartNumbers(new Numberings(Rules.bundled()));

  /** A ^ marks the end of the main title, if that is not the end of the text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Rivers^. Part IV, St. Lawrence     | Rivers^. 4, St. Lawrence
          Rivers^. Vol. 2, pt. B             | Rivers^. 2, b
          Rivers^. Zweiter Band, Mai 1950    | Rivers^. 2, Mai 1950
          Rivers^ : a survey. Phase three    | Rivers^ : a survey. 3
          Rivers^. XII                       | Rivers^. 12
          Rivers^. Supplement II             | Rivers^. supplement 2
          Rivers. Volume V, Blocks           | Rivers.^ 5, Blocks
          Dover, N.H. Part two               | Dover, N.H.^ 2
          al-Anhār, al-juzʼ al-thāmin        | al-Anhār,^ 8
          """)
  void putsAPartNumberInFigures(String title, String filed) {
    assertThat(parts.inFigures(text(title))).isEqualTo(text(filed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Rivers. XII
          Rivers^. MD
          Rivers^. Henry IV
          Rivers, part of a survey
          Rivers, H.R. 3384
          Rivers, T.V.
          Rivers, &c. May 5, 1834
          Rivers, second session
          """)
  void leavesOtherNumbersAsTheyAreWritten(String title) {
    assertThat(parts.inFigures(text(title))).isEqualTo(text(title));
  }

  @ParameterizedTest
  @CsvSource({"Cycle IX, cycle 9", "CXI, 111", "Book two, 2", "2 maps, 2 maps"})
  void whatTheRecordCallsAPartNumberNeedsNoKnownCaption(String number, String figures) {
    assertThat(parts.inFigures(new FilingText("Rivers. " + number, 6, List.of(number))).text())
        .isEqualTo("Rivers. " + figures);
  }

  private static FilingText text(String marked) {
    int mainEnd = marked.indexOf('^');
    return new FilingText(marked.replace("^", ""), mainEnd < 0 ? marked.length() : mainEnd);
  }
}
