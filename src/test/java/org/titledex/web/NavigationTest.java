package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@ExtendWith(InBrowser.class)
class NavigationTest {
  @Test
  void backRestoresTheViewItsScrollAndItsFocus(Browser browser) {
    browser.open("?q=soundings&sort=title");
    WebElement link = browser.link("Soundings 20");
    Object scroll =
        browser.run("arguments[0].scrollIntoView({block: 'center'}); return scrollY", link);
    browser.follow("Soundings 20");
    assertThat(browser.run("return scrollY")).isEqualTo(0L).isNotEqualTo(scroll);

    browser.back();
    assertThat(browser.inBox("input").getDomProperty("value")).isEqualTo("soundings");
    assertThat(browser.run("return scrollY")).isEqualTo(scroll);
    assertThat(browser.focused().getText()).isEqualTo("Soundings 20");
    browser.forward();
    assertThat(browser.text("title")).isEqualTo("Soundings 20 – " + Library.NAME);
  }

  @Test
  void theKeyboardAloneGetsFromTheTopToARecord(Browser browser) {
    browser.open("");
    browser.press(Keys.TAB);
    assertThat(browser.focused().getText()).isEqualTo("Skip to the content");
    browser.press(Keys.ENTER, Keys.TAB, Keys.TAB, "fellowship ring", Keys.ENTER);
    browser.settle();
    assertThat(browser.focused().getTagName()).isEqualTo("h1");
    assertThat(browser.text("#announcer")).startsWith("1 result");

    browser.press(Keys.TAB, Keys.ENTER);
    browser.settle();
    assertThat(browser.focused().getText()).isEqualTo("The fellowship of the ring");
    assertThat(browser.address()).contains("view=record");
  }

  @Test
  void everythingStaysUnderAProxysPathPrefix(Browser browser, OtherSite site) {
    browser.open(site.proxied());
    assertThat(browser.suggestionsFor("regat")).containsExactly("Regatta at dusk");
    browser.press(Keys.ARROW_DOWN, Keys.ENTER);
    browser.settle();
    for (String link : List.of("Regatta", "Browse nearby", "Series", "Coastal", Library.NAME)) {
      browser.follow(link);
      assertThat(browser.address()).startsWith(site.proxied());
    }
    assertThat(
            Browser.strings(
                browser.run("return performance.getEntriesByType('resource').map(r => r.name)")))
        .anyMatch(url -> url.contains("api/v1/volumes"))
        .allMatch(url -> url.startsWith(site.proxied()));
  }

  @Test
  void aSlowReplyNeverReplacesANewerView(Browser browser, OtherSite site) {
    browser.open(site.proxied() + "?view=series");
    site.holdBack("q=poems");
    browser.inBox("input").sendKeys("poems", Keys.ENTER);
    assertThat(browser.find("main").getDomAttribute("aria-busy")).isEqualTo("true");

    browser.follow("Browse");
    site.behave();
    browser.run("return fetch('api/v1/search?q=poems').then(reply => reply.text())");
    assertThat(browser.text("h1")).isEqualTo("Browse titles");
    assertThat(browser.suggestions()).isEmpty();
  }

  @Test
  void aFailureIsExplainedAndCanBeRetried(Browser browser, OtherSite site) {
    browser.open(site.proxied());
    site.goDown();
    browser.follow("Browse");
    assertThat(browser.text("h1")).isEqualTo("The catalog is not answering");
    site.behave();
    browser.follow("Try again");
    assertThat(browser.text("h1")).isEqualTo("Browse titles");
  }

  @ParameterizedTest
  @CsvSource({
    "?view=constructor, No such page",
    "?view=record&id=urn:x:none, No such record",
    "?q=poems&cursor=stale, This page of the list has expired",
    "?q=poems&sort=weight, The catalog cannot answer that"
  })
  void aWrongAddressSaysWhatIsWrong(String address, String heading, Browser browser) {
    browser.open(address);
    assertThat(browser.text("h1")).isEqualTo(heading);
  }
}
