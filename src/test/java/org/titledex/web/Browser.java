package org.titledex.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A reader at the pages. Each action returns once the view that it leads to is on screen. */
final class Browser implements AutoCloseable {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final String BOX =
      "document.querySelector('titledex-search:not([hidden])').shadowRoot";

  private final ChromeDriver driver;
  private final URI home;

  Browser(ChromeDriver driver, URI home) {
    this.driver = driver;
    this.home = home;
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  /** Loads an address, whole or a query string, in a window of desktop size. */
  void open(String address) {
    resize(1200);
    driver.get(address.startsWith("http") ? address : home + address);
    settle();
  }

  void openRecord(String id) {
    open("?view=record&id=" + URLEncoder.encode(id, UTF_8));
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", false));
  }

  void preferColors(String scheme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  /** Makes the browser one that is set to these languages, and has never used the switch. */
  void preferLanguages(String tags) {
    driver.executeCdpCommand(
        "Storage.clearDataForOrigin",
        Map.of("origin", home.toString(), "storageTypes", "local_storage"));
    driver.executeCdpCommand(
        "Emulation.setUserAgentOverride", Map.of("userAgent", "Chromium", "acceptLanguage", tags));
  }

  /** Follows the first link whose text holds these words. */
  void follow(String text) {
    link(text).click();
    settle();
  }

  WebElement link(String text) {
    Object link =
        run("return [...document.links].find(a => a.textContent.includes(arguments[0]))", text);
    assertThat(link).as("a link with the text '%s' in: %s", text, text("body")).isNotNull();
    return (WebElement) link;
  }

  /** Opens a {@code details} element, and waits for what it loads. */
  void unfold(String selector) {
    run(
        "window.toggled = false; arguments[0].addEventListener('toggle', () => { toggled = true })",
        find(selector));
    find(selector + " > summary").click();
    await("window.toggled");
    settle();
  }

  /** Fills in the view's own form, and sends it. */
  void submit(String text) {
    WebElement field = find(".field-form input[type=text]");
    field.clear();
    field.sendKeys(text, Keys.ENTER);
    settle();
  }

  /** Presses keys, wherever the focus is. Does not wait. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void back() {
    travel(driver.navigate()::back);
  }

  void forward() {
    travel(driver.navigate()::forward);
  }

  private void travel(Runnable step) {
    run("window.travelled = false; addEventListener('popstate', () => { travelled = true })");
    step.run();
    await("window.travelled !== false");
    settle();
  }

  /** An element inside the search box that is showing. */
  WebElement inBox(String selector) {
    return (WebElement) run("return " + BOX + ".querySelector(arguments[0])", selector);
  }

  /** Types in the search box, and gives the suggestions once there are some. */
  List<String> suggestionsFor(String typed) {
    inBox("input").sendKeys(typed);
    await(BOX + ".querySelector('[role=option]')");
    return suggestions();
  }

  List<String> suggestions() {
    return strings(
        run("return [..." + BOX + ".querySelectorAll('[role=option]')].map(o => o.textContent)"));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    List<String> texts = texts(selector);
    assertThat(texts).as(selector).isNotEmpty();
    return texts.get(0);
  }

  List<String> texts(String selector) {
    return strings(
        run(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector));
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  String address() {
    return driver.getCurrentUrl();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  void settle() {
    await("document.readyState === 'complete' && !document.querySelector('[aria-busy]')");
  }

  /** Waits until a JavaScript expression is true. */
  void await(String condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    // Each round trip to the browser is pause enough.
    while (!Boolean.TRUE.equals(run("return Boolean(" + condition + ")"))) {
      assertThat(Instant.now()).as("waiting at %s for %s", address(), condition).isBefore(deadline);
    }
  }

  /** What the console has complained of since the last call, besides replies such as 404. */
  List<String> takeErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*/(api/v1/|favicon).* Failed to load resource.*"))
        .toList();
  }

  static List<String> strings(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
