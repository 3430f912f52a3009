package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InBrowser.class)
class EditionsPageTest {
  @Test
  void editionsAreOneHitThatOpensInPlaceAndIsStillOpenAfterBack(Browser browser) {
    browser.open("?q=year+of+the+quillwort+renwick");
    assertThat(browser.texts(".hit")).singleElement().asString().contains("1988", "Lantern Sound");
    assertThat(browser.text(".editions summary")).isEqualTo("2 other editions");
    String address = browser.address();
    browser.unfold(".editions");
    assertThat(browser.texts(".edition-list li"))
        .containsExactly("Das Brachsenkrautjahr · 1931 Book · German", "1920 Book · English");
    assertThat(browser.address()).isEqualTo(address);

    browser.follow("Das Brachsenkrautjahr");
    browser.back();
    assertThat(browser.focused().getText()).startsWith("Das Brachsenkrautjahr");
  }

  @Test
  void theEditionThatFitsTheQueryOrTheFilterIsShown(Browser browser) {
    browser.open("?q=brachsenkrautjahr");
    assertThat(browser.texts(".hit h2")).containsExactly("Das Brachsenkrautjahr");
    assertThat(browser.text(".editions summary")).isEqualTo("2 other editions");
    browser.open("?q=quillwort");
    assertThat(browser.text(".total")).isEqualTo("2 results");
    browser.follow("Audio 1");
    assertThat(browser.text(".chip")).contains("Format: Audio");
    assertThat(browser.texts(".hit")).singleElement().asString().contains("Unabridged ed.");
  }

  @Test
  void editionsCanBeListedApart(Browser browser) {
    browser.open("?q=renwick");
    browser.follow("Apart");
    assertThat(browser.text(".total")).isEqualTo("3 records");
    assertThat(browser.texts(".editions")).isEmpty();
  }

  @Test
  void aRecordListsItsOtherEditionsAndNoNamesake(Browser browser) {
    browser.openRecord("http://example.org/year1");
    assertThat(browser.texts(".edition-list a"))
        .containsExactly("1988 · Unabridged ed.", "Das Brachsenkrautjahr · 1931");
    browser.openRecord("http://example.org/year4");
    assertThat(browser.texts(".edition-list")).isEmpty();
  }

  @Test
  void editionsAreOneLineOfAHeading(Browser browser) {
    browser.open("?view=browse&from=year+of");
    assertThat(browser.texts(".headings > :first-child .facts"))
        .hasSize(2)
        .contains("Hale, Rob · 2003")
        .anyMatch(line -> line.matches("Renwick.* · 2 editions"));
    browser.follow("2 editions");
    assertThat(browser.text(".chip")).contains("Editions of: The year of the quillwort");
    assertThat(browser.texts(".hit")).hasSize(3);
  }

  @Test
  void editionsThatCannotBeFetchedSaySo(Browser browser, OtherSite site) {
    browser.open(site.proxied() + "?q=renwick");
    site.goDown();
    browser.unfold(".editions");
    assertThat(browser.text(".editions div")).contains("not answering");
    site.behave();
    browser.follow("Try again");
    assertThat(browser.texts(".hit")).hasSize(3);
  }
}
