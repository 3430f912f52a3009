package org.titledex.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Holds each view to axe-core's rules for WCAG 2.2 AA, and to its best practices. */
@ExtendWith(InBrowser.class)
class AccessibilityTest {
  private static final String AUDIT =
      """
      const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
      return axe.run({ runOnly, resultTypes: ['violations'], preload: false }).then(({ violations }) =>
          violations.flatMap(v => v.nodes.map(n => `${v.id} at ${n.target}: ${n.failureSummary}`)));
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "?q=&from_year=1800",
        "?q=wanderrers",
        "?q=qqqqq",
        "?view=browse&from=fellowship&near=true",
        "?view=browse&from=wanderers",
        "?view=series",
        "?view=volumes&series=Coastal+surveys",
        "?view=record&id=http://example.org/b17%23Work",
        "?view=record&id=http://example.org/letters",
        "?view=browse&from=year",
        "?view=record&id=http://example.org/year1",
        "?lang=de",
        "?lang=ar&q=&from_year=1800",
        "?lang=ar&view=browse&from=fellowship&near=true",
        "?lang=ar&view=record&id=http://example.org/survey7",
        "?view=nonesuch"
      })
  void eachViewPassesOnADesktopAndAPhone(String address, Browser browser) throws IOException {
    browser.open(address);
    browser.run(axe());
    assertThat(violations(browser, "light")).isEmpty();
    browser.resize(320);
    assertThat(violations(browser, "dark")).isEmpty();
    assertThat(
            browser.run(
                "const page = document.documentElement; return page.scrollWidth > page.clientWidth"))
        .as("sideways scrolling")
        .isEqualTo(false);
  }

  @Test
  void openSuggestionsPassHereAndEmbedded(Browser browser, OtherSite site) throws IOException {
    for (String address : List.of("", site.origin())) {
      browser.open(address);
      browser.suggestionsFor("fellow");
      browser.press(Keys.ARROW_DOWN);
      browser.run(axe());
      assertThat(violations(browser, "light")).isEmpty();
      assertThat(violations(browser, "dark")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void openEditionsAndLanguagesPassOnAPhone(String language, Browser browser) throws IOException {
    browser.open("?q=quillwort&lang=" + language);
    browser.resize(320);
    browser.unfold(".editions");
    browser.run(axe());
    assertThat(violations(browser, "light")).isEmpty();
    browser.unfold(".languages");
    assertThat(violations(browser, "dark")).isEmpty();
  }

  private static List<String> violations(Browser browser, String colors) {
    browser.preferColors(colors);
    return Browser.strings(browser.run(AUDIT));
  }

  private static String axe() throws IOException {
    try (InputStream script = AccessibilityTest.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), UTF_8);
    }
  }
}
