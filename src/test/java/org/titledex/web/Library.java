package org.titledex.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.titledex.Titledex;
import org.titledex.http.Server;
import org.titledex.http.server.ServerOptions;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;

/** A real index of the tests' records, behind a real server. */
final class Library implements AutoCloseable {
  static final String NAME = "Quay & <Harbour> Library";

  private static final String VOLUME =
      """
      :surveyNUMBER a bf:Instance ; bf:title [ a bf:Title ; bf:mainTitle "Soundings NUMBER"@en ] ;
        bf:seriesStatement "Coastal surveys ; v. NUMBER" .
      """;

  private final Path folder;
  private final Titledex index;
  private final Server server;

  Library(OtherSite site) {
    try {
      folder = Files.createTempDirectory("titledex-web");
      index = Titledex.open(folder);
      index.index(new IndexRequest(List.of(records())).locales(List.of("sv")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ServerOptions options =
        new ServerOptions()
            .listen("127.0.0.1", 0)
            .siteName(NAME)
            .recordLink("https://opac.example.org/record/{local}")
            .cors(List.of(site.origin()));
    server = Server.start(() -> index, options);
    site.standBefore(server.address());
  }

  URI address() {
    return server.address();
  }

  /** catalog.ttl, and a series of three pages that lacks its volumes 4 to 6. */
  private static Input records() throws IOException {
    try (InputStream in = Library.class.getResourceAsStream("catalog.ttl")) {
      StringBuilder turtle = new StringBuilder(new String(in.readAllBytes(), UTF_8));
      IntStream.rangeClosed(1, 48)
          .filter(number -> number < 4 || number > 6)
          .forEach(number -> turtle.append(VOLUME.replace("NUMBER", Integer.toString(number))));
      return Input.of("catalog.ttl", new ByteArrayInputStream(turtle.toString().getBytes(UTF_8)));
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    index.close();
    IOUtils.rm(folder);
  }
}
