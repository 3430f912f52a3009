package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InBrowser.class)
class SeriesPageTest {
  @Test
  void aSeriesIsFoundAndListedInOrderWithItsGaps(Browser browser) {
    browser.open("?view=series");
    browser.submit("coastal");
    assertThat(browser.text(".entries li")).contains("Coastal surveys", "45 volumes");
    browser.follow("Coastal surveys");
    assertThat(browser.text("h1")).isEqualTo("Coastal surveys");
    assertThat(browser.texts(".number"))
        .startsWith("v. 1", "v. 2", "v. 3", "4–6", "v. 7", "v. 8", "v. 9", "v. 10");
    assertThat(browser.text(".run")).isEqualTo("Numbers 1 to 48 · 3 missing");
    assertThat(browser.texts(".gap")).containsExactly("4–6Not in this catalog");
  }

  @Test
  void aRecordLeadsToTheVolumesBeforeAndAfterIt(Browser browser) {
    browser.openRecord("http://example.org/survey7");
    assertThat(browser.texts(".neighbour"))
        .containsExactly("Volume before: v. 3 · Soundings 3", "Volume after: v. 8 · Soundings 8");
    browser.openRecord("http://example.org/survey1");
    assertThat(browser.texts(".neighbour")).containsExactly("Volume after: v. 2 · Soundings 2");
  }

  @Test
  void aNumberCanBeJumpedTo(Browser browser) {
    browser.open("?view=volumes&series=Coastal+surveys");
    browser.submit("30");
    assertThat(browser.text(".number")).isEqualTo("v. 30");
    browser.submit("300");
    assertThat(browser.text(".notice")).contains("no volume with that number");
    browser.follow("Start from the first volume");
    assertThat(browser.text(".number")).isEqualTo("v. 1");
  }

  @Test
  void aSeriesCanBeSearchedWithin(Browser browser) {
    browser.open("?view=volumes&series=Coastal+surveys");
    browser.follow("Search this series");
    browser.submit("soundings 12");
    assertThat(browser.text(".chip")).contains("Series: Coastal surveys");
    assertThat(browser.text(".hit h2")).isEqualTo("Soundings 12");
  }

  @Test
  void anUnknownSeriesLeadsToASearchForIt(Browser browser) {
    browser.open("?view=volumes&series=Zzyzx");
    assertThat(browser.text("h1")).isEqualTo("No such series");
    browser.follow("similar name");
    assertThat(browser.text(".notice")).contains("No series has that name");
  }
}
