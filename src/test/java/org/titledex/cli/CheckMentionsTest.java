package org.titledex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CheckMentionsTest {
  private static final String CITING =
      """
      @prefix dc: <http://purl.org/dc/terms/> .
      <urn:w> dc:title 'Weirs'; dc:relation <urn:x>, <urn:y> . <urn:x> dc:title 'Dams' . <urn:y> dc:title 'Locks' .""";

  @Test
  void mentionsAreListedButAreNoFaults() {
    CommandRun text = new CommandRun().input(CITING).execute("check", "--strict", "-");
    assertThat(text.out()).contains("urn:x: mention: \"Dams\" is only cited");
    assertThat(text.status).isZero();
  }

  @Test
  void inJsonTheyStandApartFromTheFindings() throws IOException {
    CommandRun run = new CommandRun().input(CITING).execute("check", "--json", "-");
    assertThat(run.json().required("findings")).isEmpty();
    assertThat(run.json().required("mentions").findValuesAsText("record"))
        .containsExactlyInAnyOrder("urn:x", "urn:y");
  }
}
