package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(InBrowser.class)
class LanguagePageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fr-CA,en | fr | 45 volumes
          rm,de,en | de | 45 Bände
          es-MX    | es | 45 volúmenes
          ar-MA    | ar | 45 مجلدًا
          ja       | en | 45 volumes
          """)
  void theBrowsersLanguageIsUsed(String wanted, String language, String count, Browser browser) {
    browser.preferLanguages(wanted);
    browser.open("?view=series");
    assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo(language);
    assertThat(browser.text(".entries .facts")).isEqualTo(count);
  }

  @Test
  void theSwitchKeepsTheViewAndIsRemembered(Browser browser) {
    browser.open("?view=record&id=http://example.org/b17#Work");
    browser.find(".languages summary").click();
    browser.link("Français").click();
    browser.await("document.documentElement.lang === 'fr'");
    browser.settle();
    assertThat(browser.text("h1")).isEqualTo("The fellowship of the ring");
    assertThat(browser.text("header .facts")).contains("Anglais");
    browser.open("");
    assertThat(browser.text("h1")).isEqualTo("Trouver un titre");
    assertThat(browser.inBox("button").getText()).isEqualTo("Rechercher");
  }

  @Test
  void arabicRunsRightToLeftAroundTitlesThatKeepTheirOwnDirection(Browser browser) {
    browser.open("?lang=ar&q=");
    assertThat(browser.find("main").getCssValue("direction")).isEqualTo("rtl");
    assertThat(browser.find(".facets").getRect().x).isLessThan(browser.find(".hit").getRect().x);
    assertThat(browser.find(".site-name").getRect().x)
        .isGreaterThan(browser.find(".masthead nav").getRect().x);
    assertThat(browser.find(".hit .title[lang=en]").getCssValue("direction")).isEqualTo("ltr");
    assertThat(browser.inBox("input").getCssValue("direction")).isEqualTo("rtl");
    browser.open("?view=browse&from=poems");
    assertThat(browser.text(".headings .count")).as("the dual").isEqualTo("تسجيلتان");
  }

  @Test
  void theBoxOnAnotherSiteSpeaksThatSitesLanguage(Browser browser, OtherSite site) {
    browser.preferLanguages("de");
    browser.open(site.origin());
    browser.suggestionsFor("regat");
    assertThat(browser.inBox("input").getDomAttribute("aria-label"))
        .isEqualTo("Search the catalog");
  }
}
