package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(InBrowser.class)
class SearchPageTest {
  @Test
  void theFrontPageNamesTheSiteAndCountsTheRecords(Browser browser) {
    browser.open("");
    assertThat(browser.text("title")).isEqualTo(Library.NAME);
    assertThat(browser.text(".site-name")).isEqualTo(Library.NAME);
    assertThat(browser.text(".lead")).contains("63 records");
    assertThat(browser.find("link[rel=search]").getDomAttribute("href"))
        .isEqualTo("opensearch.xml");
  }

  @Test
  void matchedWordsAreHighlighted(Browser browser) {
    browser.open("?q=fellowship+ring");
    assertThat(browser.texts(".hit h2")).containsExactly("The fellowship of the ring");
    assertThat(browser.texts(".hit h2 mark")).containsExactly("fellowship", "ring");
    assertThat(browser.text(".hit")).contains("Tolkien", "1954", "English");
    assertThat(browser.texts(".matched")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "wanderers, Matched variant title: Wanderers from the Shire",
    "silt, Matched former title: Silt memorandum",
    "evening+sails, Matched exhibition title: Evening sails"
  })
  void aLineSaysWhenAnotherTitleMatched(String query, String line, Browser browser) {
    browser.open("?q=" + query);
    assertThat(browser.text(".matched")).isEqualTo(line);
    assertThat(browser.texts(".matched mark")).isNotEmpty();
  }

  @Test
  void aCorrectionAndDroppedWordsAreOwnedUpTo(Browser browser) {
    browser.open("?q=felowship");
    assertThat(browser.text("h1")).isEqualTo("Showing results for “fellowship”");
    assertThat(browser.text(".caveat")).contains("felowship");

    browser.open("?q=harbour+board+fonds+xylophone");
    assertThat(browser.text(".caveat"))
        .contains("does not have all of these words", "Set aside: “xylophone”");
  }

  @Test
  void aFacetNarrowsAndItsChipWidensAgain(Browser browser) {
    browser.open("?q=");
    browser.follow("Swedish 1");
    assertThat(browser.texts(".hit h2")).containsExactly("Åska över havet");
    browser.follow("Remove the filter Language: Swedish");
    assertThat(browser.text(".total")).isEqualTo("61 results");

    browser.follow("1950s");
    assertThat(browser.text(".chip")).contains("1950 to 1959");
    assertThat(browser.texts(".hit h2")).containsExactly("The fellowship of the ring");
  }

  @Test
  void sortingKeepsTheFocusOnTheControl(Browser browser) {
    browser.open("?q=poems");
    browser.follow("Newest");
    assertThat(browser.text(".hit")).contains("1920");
    browser.follow("Oldest");
    assertThat(browser.text(".hit")).contains("1844");
    assertThat(browser.focused().getText()).isEqualTo("Oldest");
  }

  @Test
  void pagesRunBothWaysAndHaveAddresses(Browser browser) {
    browser.open("?q=soundings&sort=title");
    browser.follow("Next");
    List<String> second = browser.texts(".hit h2");
    browser.follow("Next");
    String third = browser.address();
    assertThat(browser.texts(".hit h2")).hasSize(5).doesNotContainAnyElementsOf(second);
    browser.follow("Previous");
    assertThat(browser.texts(".hit h2")).hasSize(20).isEqualTo(second);

    browser.open(third);
    assertThat(browser.find("ol.entries").getDomAttribute("start")).isEqualTo("41");
    browser.follow("First page");
    assertThat(browser.text(".pager span")).isEqualTo("Page 1");
  }

  @Test
  void findingNothingOffersWaysOn(Browser browser) {
    browser.open("?q=poems&language=sv");
    browser.follow("without the filters");
    assertThat(browser.text(".total")).isEqualTo("2 results");

    browser.open("?q=qqqqq");
    assertThat(browser.text("h1")).isEqualTo("Nothing found for “qqqqq”");
    browser.follow("Browse the titles near");
    assertThat(browser.text(".headings h2")).isEqualTo("Regatta at dusk");
  }
}
