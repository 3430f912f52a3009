package org.titledex.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Problem;
import org.titledex.http.server.Reply;
import org.titledex.http.server.ServerOptions;
import org.titledex.http.server.SiteAddress;
import org.titledex.json.AnswerJson;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import org.titledex.model.TitledexException;

/** What the site says of itself, to its pages, to browsers and to monitors. */
final class SiteRoutes {
  /** OpenSearch's limit. */
  private static final int SHORT_NAME_LENGTH = 16;

  private record SiteSettings(String name, @Nullable String recordLink, List<String> locales) {}

  private record Health(String status, long records) {}

  private final Supplier<Titledex> index;
  private final ServerOptions options;

  SiteRoutes(Supplier<Titledex> index, ServerOptions options) {
    this.index = index;
    this.options = options;
  }

  byte[] settings() {
    return AnswerJson.of(
        new SiteSettings(options.siteName, options.recordLink, index.get().status().locales()));
  }

  byte[] openApi() {
    try (InputStream in = requireNonNull(SiteRoutes.class.getResourceAsStream("openapi.json"))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Well only if the index can be read. */
  Reply health() {
    try {
      return Reply.json(AnswerJson.of(new Health("ok", index.get().status().records())));
    } catch (TitledexException e) {
      options.log.accept("health check: " + e.getMessage());
      throw new Problem(503, "the index cannot be read");
    }
  }

  Reply openSearch(HttpCall request) {
    String name = options.siteName;
    int shortEnd =
        name.offsetByCodePoints(
            0, Math.min(SHORT_NAME_LENGTH, name.codePointCount(0, name.length())));
    String description =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
          <ShortName>%1$s</ShortName>
          <Description>Search the titles of %2$s</Description>
          <InputEncoding>UTF-8</InputEncoding>
          <Url type="text/html" template="%3$s?q={searchTerms}"/>
          <Url type="application/x-suggestions+json" rel="suggestions" template="%3$sapi/v1/opensearch?q={searchTerms}"/>
          <Url type="application/json" template="%3$sapi/v1/search?q={searchTerms}"/>
          <Url type="application/opensearchdescription+xml" rel="self" template="%3$sopensearch.xml"/>
        </OpenSearchDescription>
        """
            .formatted(
                Markup.escape(name.substring(0, shortEnd).strip()),
                Markup.escape(name),
                Markup.escape(SiteAddress.of(request.exchange(), options.baseUrl)));
    return new Reply(
        200, "application/opensearchdescription+xml; charset=utf-8", description.getBytes(UTF_8));
  }

  /** Suggestions as a browser's address bar takes them: what was typed, then the completions. */
  Reply browserSuggestions(HttpCall request) {
    String typed = request.parameters().orEmpty("q");
    List<String> titles =
        index.get().suggest(new SuggestRequest(typed).limit(10)).stream()
            .map(Suggestion::title)
            .distinct()
            .toList();
    return new Reply(
        200,
        "application/x-suggestions+json; charset=utf-8",
        AnswerJson.of(new Object[] {typed, titles}));
  }
}
