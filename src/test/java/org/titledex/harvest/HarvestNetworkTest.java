package org.titledex.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.harvest.MockRepository.Answer;
import org.titledex.model.BadRequestException;
import org.titledex.model.HarvestRequest;

/** Whom a harvest contacts, and what it tells them. */
class HarvestNetworkTest extends Harvested {
  private static final String READER_SECRET = "Basic cmVhZGVyOnNlY3JldA==";

  @Test
  void followsARedirectOnItsOwnServerButNoneToAnother() throws IOException {
    repository.fault =
        (asked, right) -> asked.url().getPath().equals("/oai") ? redirect("/moved", asked) : right;
    harvest();
    assertInStep();
    try (MockRepository other = new MockRepository(1)) {
      repository.fault = (asked, right) -> redirect(other.url().toString(), asked);
      assertThatThrownBy(() -> index.harvest(request().credentials("reader:secret")))
          .hasMessageContainingAll("redirects to " + other.url(), "only the host");
      assertThat(other.asked).isEmpty();
    }
    repository.fault = (asked, right) -> redirect("/oai", asked);
    assertThatThrownBy(this::harvest).hasMessageContaining("redirects more than");
  }

  private static Answer redirect(String to, MockRepository.Asked asked) {
    return new Answer(302, "").with("Location", to + "?" + asked.url().getRawQuery());
  }

  @Test
  void fetchesNothingThatAReplyNames() throws IOException {
    try (MockRepository other = new MockRepository(1)) {
      String elsewhere = other.url() + "?verb=Identify";
      repository.fault =
          (asked, right) ->
              right
                  .edited("<OAI-PMH", "<!DOCTYPE OAI-PMH SYSTEM '" + elsewhere + "'><OAI-PMH")
                  .edited("<request/>", "<request>" + other.url() + "</request>")
                  .edited("<Identify>", "<Identify><baseURL>" + other.url() + "</baseURL>");
      harvest();
      assertInStep();
      assertThat(other.asked).isEmpty();
    }
  }

  @Test
  void sendsCredentialsAndKeysButNeverShowsThem() {
    repository.fault =
        (asked, right) ->
            READER_SECRET.equals(asked.headers().getFirst("Authorization"))
                    && "secret".equals(asked.arguments().get("apikey"))
                ? right
                : new Answer(401, "").with("WWW-Authenticate", "Basic realm=oai");
    HarvestRequest request =
        new HarvestRequest(URI.create(repository.url() + "?apikey=secret")).environment(Map.of());
    assertThatThrownBy(() -> index.harvest(request))
        .hasMessageContaining("--credentials")
        .hasMessageNotContaining("secret");
    assertThatThrownBy(() -> index.harvest(request.credentials("reader:wrong")))
        .hasMessageContaining("refused the user name");
    assertThat(index.harvest(request.credentials("reader:secret")).toString())
        .doesNotContain("secret");
    assertInStep();
  }

  @ParameterizedTest
  @CsvSource({
    "http_proxy, '', true",
    "HTTP_PROXY, 'localhost, 7.0.0.1, 10.0.0.0/8, 127.0.0.1:1', true",
    "all_proxy, '', true",
    "https_proxy, '', false",
    "http_proxy, 'example.org,127.0.0.1', false",
    "http_proxy, 127.0.0.0/8, false",
    "http_proxy, *, false"
  })
  void goesThroughTheProxyThatTheEnvironmentNames(
      String variable, String exceptions, boolean proxied) throws IOException {
    try (MockRepository proxy = new MockRepository(2)) {
      proxy.fault =
          (asked, right) ->
              READER_SECRET.equals(asked.headers().getFirst("Proxy-Authorization"))
                  ? right
                  : new Answer(407, "").with("Proxy-Authenticate", "Basic realm=proxy");
      String address = "http://reader:secret@" + proxy.url().getAuthority();
      HarvestRequest request =
          request().environment(Map.of(variable, address, "no_proxy", exceptions));
      assertThat(index.harvest(request.indexing(run -> run.dryRun(true))).fetched())
          .isEqualTo(proxied ? 2 : 11);
      assertThat(proxy.asked)
          .allMatch(asked -> asked.url().toString().startsWith(repository.url() + "?"));
    }
  }

  @Test
  void saysSoonThatAnAddressIsWrongAndMakesNoFolder() {
    repository.fault =
        (asked, right) -> new Answer(200, "<!doctype html><p>Welcome to the library");
    assertThatThrownBy(this::harvest).hasMessageContainingAll("not answer in OAI-PMH", "base URL?");
    assertThat(repository.asked).hasSize(2);
    assertThat(folder).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"library.example/oai", "file:///oai.xml", "http://reader:secret@127.0.0.1/oai"})
  void refusesWhatIsNoPlainHttpAddress(String url) {
    assertThatThrownBy(
            () -> index.harvest(new HarvestRequest(URI.create(url)).retryPause(Duration.ZERO)))
        .isInstanceOf(BadRequestException.class)
        .hasMessageNotContaining("secret");
  }
}
