package org.titledex.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

@ExtendWith(InBrowser.class)
class RecordPageTest {
  private static final String FELLOWSHIP = "http://example.org/b17#Work";
  private static final String MARKUP = "Markup <img src=x onerror=alert(1)> & bold claims";

  @Test
  void everyTitleIsListedWithItsProvenance(Browser browser) {
    browser.openRecord(FELLOWSHIP);
    assertThat(browser.text("section dl > :nth-child(2)"))
        .contains("Variant title", "cover", "Wanderers from the Shire", "English")
        .contains("Origin: supplied", "Note: On a later jacket");
    assertThat(browser.link("jackets").getDomAttribute("href"))
        .isEqualTo("https://example.org/jackets");
    assertThat(browser.link("View in the catalog").getDomAttribute("href"))
        .isEqualTo("https://opac.example.org/record/b17");
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.org/b17#Work, The fellowship of the ring",
    "http://example.org/show?n=1+2&set=a%2Fb#é, Poems",
    "http://example.org/fellow&utm=x, Fellow travellers"
  })
  void anIriThatWasNotEncodedStillOpensItsRecord(String iri, String title, Browser browser) {
    browser.open("?view=record&id=" + iri);
    assertThat(browser.text("h1")).isEqualTo(title);
  }

  @Test
  void theOriginalScriptStandsBesideTheRomanization(Browser browser) {
    browser.openRecord("http://example.org/war");
    assertThat(browser.find("h1 .title").getDomAttribute("lang")).isEqualTo("ru-Latn");
    assertThat(browser.text("header .facts")).startsWith("c. 1865–1869");
    assertThat(browser.text(".paired")).isEqualTo("Война и мир");
    assertThat(browser.texts("section dl > :first-child .title"))
        .containsExactly("Voĭna i mir", "Война и мир");
  }

  @Test
  void anArchivalRecordShowsItsDatesAndLeadsUpItsHierarchy(Browser browser) {
    browser.openRecord("http://example.org/letter");
    assertThat(browser.text("section dl")).contains("Former title", "In use 1902 to 1960");
    assertThat(browser.texts(".ancestors li"))
        .containsExactly("Harbour Board fonds", "Correspondence");
    browser.follow("Harbour Board fonds");
    assertThat(browser.texts(".hit h3")).containsExactly("Correspondence");
  }

  @Test
  void exhibitionsAndSeriesAreLinks(Browser browser) {
    browser.openRecord("http://example.org/regatta");
    browser.follow("Salon of marine painters");
    assertThat(browser.texts(".hit h3")).containsExactly("Regatta at dusk");

    browser.openRecord("http://example.org/survey2");
    browser.follow("Coastal surveys");
    assertThat(browser.texts(".number")).contains("v. 2");
  }

  @Test
  void browsingNearbyShowsNeighboursOnBothSides(Browser browser) {
    browser.openRecord(FELLOWSHIP);
    browser.follow("Browse nearby");
    assertThat(browser.text(".headings [aria-current] h2")).isEqualTo("The fellowship of the ring");
    assertThat(browser.texts(".headings h2"))
        .containsSequence("Fellow travellers", "The fellowship of the ring", "Harbour Board fonds");
  }

  @Test
  void aRightToLeftTitleCarriesItsLanguageAndDirection(Browser browser) {
    browser.open("?q=&language=ar");
    WebElement title = browser.find(".hit .title");
    assertThat(title.getDomAttribute("lang")).isEqualTo("ar");
    assertThat(title.getCssValue("direction")).isEqualTo("rtl");
    browser.follow("ألف ليلة");
    assertThat(browser.find("h1 .title[lang=ar][dir]").getCssValue("direction")).isEqualTo("rtl");
  }

  @Test
  void markupIsShownAndOnlyWebAddressesAreLinked(Browser browser) {
    browser.open("?q=" + URLEncoder.encode("<b>bold</b> claims", UTF_8));
    assertThat(browser.text("h1")).contains("<b>bold</b>");
    assertThat(browser.text(".hit h2")).isEqualTo(MARKUP);
    assertThat(browser.texts("img, b")).isEmpty();

    browser.follow("Markup");
    assertThat(browser.text("h1")).isEqualTo(MARKUP);
    assertThat(browser.text("main")).contains("javascript:document.title");
    assertThat(browser.texts("img, b, a[href^=javascript]")).isEmpty();

    browser.follow("Browse nearby");
    assertThat(browser.texts(".headings h2")).contains(MARKUP);
    assertThat(browser.suggestionsFor("markup")).containsExactly(MARKUP);
    assertThat(browser.inBox("img, b")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "1913-02-17/1913-05-19, 'Feb 17, 1913 – May 19, 1913'",
    "1913-02-30, 1913-02-30",
    "1990/.., 1990–",
    "Spring 1950/51, Spring 1950/51"
  })
  void encodedDatesAreSpelledOutAndOthersLeftAlone(String date, String shown, Browser browser) {
    assertThat(call(browser, "words.js", "dateText", date)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "https://c.test/?u={id}, http://e.test/a#b, https://c.test/?u=http%3A%2F%2Fe.test%2Fa%23b",
    "{raw}, http://e.test/a, http://e.test/a",
    "{raw}, javascript:alert(1),",
    "https://c.test/{local}, http://e.test/all#b9, https://c.test/b9",
    "https://c.test/?n={local}, urn:x:a%20b&c, https://c.test/?n=a%20b%26c"
  })
  void theCatalogLinkFillsItsTemplate(String template, String id, String link, Browser browser) {
    assertThat(call(browser, "addresses.js", "catalogAddress", template, id)).isEqualTo(link);
  }

  private static Object call(Browser browser, String module, String function, Object... arguments) {
    // Any file of the site will do to import from, and this one loads nothing else.
    browser.open("icon.svg");
    return browser.run(
        "return import('./lib/messages.js').then(m => m.messagesLoaded).then(() => import('./lib/%s')).then(m => m.%s(...arguments))"
            .formatted(module, function),
        arguments);
  }
}
