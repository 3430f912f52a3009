package org.titledex.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.http.Served.Answer;
import org.titledex.http.server.ServerOptions;
import org.w3c.dom.Document;

class SiteTest extends OnShelf {
  private static final String NAME = "Ross & <b>Cromarty</b> \"Library\"";

  @Override
  ServerOptions options() {
    return new ServerOptions().siteName(NAME).recordLink("https://opac.example/bib/{local}");
  }

  @Test
  void thePageCarriesTheNameAsTextUnderAStrictPolicy() {
    Answer page = served.get("/?view=search&q=poems");
    assertThat(page.text()).contains("Ross &amp; &lt;b&gt;").doesNotContain("<b>", "{{site}}");
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
    assertThat(served.get("/titledex-search.js").header("Content-Type"))
        .startsWith("text/javascript");
  }

  @Test
  void thePagesAreToldTheirSettings() {
    Answer site = served.get("/api/v1/site");
    assertThat(site.json().get("name").asText()).isEqualTo(NAME);
    assertThat(site.json().get("record_link").asText())
        .isEqualTo("https://opac.example/bib/{local}");
    assertThat(site.json().get("locales").toString()).contains("sv");
  }

  @Test
  void aConfigurationFolderOverridesFilesAndNoPathLeadsOutOfIt(@TempDir Path config)
      throws IOException {
    Path web = Files.createDirectory(config.resolve("web"));
    Files.writeString(web.resolve("index.html"), "Welcome to {{site}}");
    Files.writeString(web.resolve(".hidden.txt"), "private");
    Files.createSymbolicLink(
        web.resolve("link.txt"), Files.writeString(config.resolve("token.txt"), "private"));
    try (Served own = new Served(index, new ServerOptions().config(config))) {
      assertThat(own.get("/").text()).isEqualTo("Welcome to Titledex");
      assertThat(own.get("/titledex-search.js").status).isEqualTo(200);
      for (String path :
          List.of(
              "/../token.txt",
              "/%2e%2e/token.txt",
              "/..%2ftoken.txt",
              "/..\\token.txt",
              "/" + config.resolve("token.txt"),
              "/link.txt",
              "/.hidden.txt",
              "/styles",
              "/styles/")) {
        assertThat(own.raw(path)).as(path).contains(" 404 ").doesNotContain("private");
      }
    }
  }

  @Test
  void browsersCanAddTheCatalog() throws Exception {
    Document description =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(served.get("/opensearch.xml").body));
    assertThat(description.getElementsByTagName("ShortName").item(0).getTextContent())
        .isEqualTo(NAME.substring(0, 16));
    Function<Integer, String> template =
        i ->
            description
                .getElementsByTagName("Url")
                .item(i)
                .getAttributes()
                .getNamedItem("template")
                .getNodeValue();
    assertThat(template.apply(0)).isEqualTo(served.server.address() + "?q={searchTerms}");
    assertThat(served.get(template.apply(1).replace("{searchTerms}", "colle")).text())
        .isEqualTo("[\"colle\",[\"Collected poems\"]]");
  }

  @Test
  void absoluteAddressesFollowAProxyButOnlyIfWellFormed() throws IOException {
    assertThat(
            served.raw(
                "/opensearch.xml",
                "Host: library.example",
                "X-Forwarded-Proto: https",
                "X-Forwarded-Prefix: /titles"))
        .contains("\"https://library.example/titles/?q={searchTerms}\"");
    assertThat(
            served.raw(
                "/opensearch.xml",
                "X-Forwarded-Host: a\"/><b",
                "X-Forwarded-Proto: javascript",
                "X-Forwarded-Prefix: //other.example"))
        .contains("\"" + served.server.address() + "?q={searchTerms}\"");
  }

  @Test
  void aBaseUrlIsUsedAndServedUnder() {
    try (Served proxied =
        new Served(
            index, new ServerOptions().baseUrl(URI.create("https://library.example/titles")))) {
      assertThat(proxied.get("/titles/opensearch.xml", "X-Forwarded-Host", "other.example").text())
          .contains("\"https://library.example/titles/?q=");
      for (String path : List.of("/titles/", "/titles/api/v1/status", "/api/v1/status", "/")) {
        assertThat(proxied.get(path).status).as(path).isEqualTo(200);
      }
      assertThat(proxied.get("/titles?q=a").header("Location")).isEqualTo("/titles/?q=a");
    }
  }

  @Test
  void wrongOptionsAreRefusedByName() {
    assertThatThrownBy(() -> new ServerOptions().recordLink("javascript:{id}"))
        .hasMessageStartingWith("--record-link");
    assertThatThrownBy(() -> new ServerOptions().recordLink("https://opac.example/"))
        .hasMessageStartingWith("--record-link");
    assertThatThrownBy(() -> new ServerOptions().baseUrl(URI.create("/titles")))
        .hasMessageStartingWith("--base-url");
    assertThatThrownBy(() -> new ServerOptions().cors(List.of("library.example")))
        .hasMessageStartingWith("--cors");
  }
}
