package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InBrowser.class)
class BrowsePageTest {
  @Test
  void aLetterOpensTheListWithArticlesGreyed(Browser browser) {
    browser.open("?view=browse");
    browser.find(".alphabet a[href$='from=F' i]").click();
    browser.settle();
    assertThat(browser.texts(".headings h2"))
        .startsWith("Fellow travellers", "The fellowship of the ring");
    assertThat(browser.text(".alphabet [aria-current]")).isEqualTo("F");
    assertThat(browser.text(".non-sort")).isEqualTo("The ");
    assertThat(browser.find(".non-sort").getCssValue("color"))
        .isNotEqualTo(browser.find(".headings h2 a").getCssValue("color"));
    assertThat(browser.texts(".letters [aria-disabled]")).contains("Q").doesNotContain("F");
  }

  @Test
  void otherScriptsAreOffered(Browser browser) {
    browser.open("?view=browse");
    assertThat(browser.texts(".scripts a")).containsExactly("Latin", "Cyrillic", "Arabic");
    browser.follow("Cyrillic");
    assertThat(browser.text(".headings h2")).isEqualTo("Война и мир");
    assertThat(browser.text(".scripts [aria-current]")).isEqualTo("Cyrillic");
    assertThat(browser.text(".alphabet [aria-current]")).isEqualTo("В");
  }

  @Test
  void aLocaleBringsItsAlphabetAndItsOrder(Browser browser) {
    browser.open("?view=browse");
    browser.follow("Standard");
    assertThat(browser.text(".headings h2")).isEqualTo("Åska över havet");
    browser.follow("Swedish");
    assertThat(browser.text(".headings h2")).isEqualTo("Das Brachsenkrautjahr");
    assertThat(browser.texts(".alphabet a")).endsWith("Z", "Å", "Ä", "Ö");
  }

  @Test
  void aVariantIsASeeReferenceThatCanBeHidden(Browser browser) {
    browser.open("?view=browse");
    browser.submit("wanderers");
    assertThat(browser.text(".headings h2")).isEqualTo("Wanderers from the Shire");
    assertThat(browser.text(".see")).startsWith("see The fellowship of the ring");
    browser.follow("Hide");
    assertThat(browser.texts(".see")).isEmpty();
  }

  @Test
  void aLongSeeReferenceIsShortened(Browser browser) {
    browser.open("?view=browse&from=mud");
    assertThat(browser.text(".see"))
        .isEqualTo("see Inquiry into the causes of the late silting of\u00a0… · Harcourt · 1790");
  }

  @Test
  void aSharedTitleIsCountedAndLeadsToItsRecords(Browser browser) {
    browser.open("?view=browse&from=poems");
    assertThat(browser.text(".headings h2")).isEqualTo("Poems 2 records");
    browser.follow("Poems");
    assertThat(browser.text(".chip")).contains("Filed under: Poems");
    assertThat(browser.texts(".hit h2")).containsExactly("Poems", "Poems");
  }

  @Test
  void laterAndEarlierUndoEachOther(Browser browser) {
    browser.open("?view=browse&from=poems");
    List<String> first = browser.texts(".headings h2");
    browser.follow("Later");
    assertThat(browser.texts(".headings h2")).isNotEmpty().doesNotContainAnyElementsOf(first);
    browser.follow("Earlier");
    assertThat(browser.texts(".headings h2")).isEqualTo(first);
  }

  @Test
  void pastTheEndTheLastTitlesAreShown(Browser browser) {
    browser.open("?view=browse");
    browser.submit("龍");
    assertThat(browser.texts(".headings h2")).endsWith("ألف ليلة وليلة");
    assertThat(browser.text(".notice")).contains("No titles file here or later");
  }
}
