package org.titledex.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives tests a {@link Browser}, the {@link Library} and its {@link OtherSite}: one of each for the
 * whole run. With no Chromium the tests are skipped aloud, or fail if {@code CI} is true.
 */
final class InBrowser implements ExecutionCondition, ParameterResolver, AfterEachCallback {
  private static final String NO_BROWSER = "chromium and chromedriver are not both on the PATH";

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Chromium.find().isPresent()) {
      return ConditionEvaluationResult.enabled("Chromium is installed");
    }
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      throw new IllegalStateException("CI must run the browser tests, but " + NO_BROWSER);
    }
    System.err.printf(
        "SKIPPED the browser tests in %s: %s%n", context.getDisplayName(), NO_BROWSER);
    return ConditionEvaluationResult.disabled(NO_BROWSER);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return Set.of(Browser.class, Library.class, OtherSite.class)
        .contains(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return shared(context, parameter.getParameter().getType());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    shared(context, OtherSite.class).behave();
    shared(context, Browser.class).preferLanguages("en-US,en");
    assertThat(shared(context, Browser.class).takeErrors())
        .as("script errors and breaches of the Content-Security-Policy")
        .isEmpty();
  }

  private static <T> T shared(ExtensionContext context, Class<T> type) {
    ExtensionContext.Store store =
        context.getRoot().getStore(ExtensionContext.Namespace.create(InBrowser.class));
    OtherSite site =
        store.getOrComputeIfAbsent(OtherSite.class, key -> new OtherSite(), OtherSite.class);
    Library library =
        store.getOrComputeIfAbsent(Library.class, key -> new Library(site), Library.class);
    store.getOrComputeIfAbsent(
        Browser.class,
        key -> new Browser(Chromium.find().orElseThrow().start(), library.address()));
    return store.get(type, type);
  }
}
