package org.titledex.engine.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.titledex.engine.Samples.ids;
import static org.titledex.engine.Samples.write;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.engine.Deadline;
import org.titledex.engine.Engine;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.UnavailableException;

/** Servers that a real cluster cannot be made to be: absent, silent, or not Solr at all. */
class SolrFaultsTest {
  private final List<HttpServer> servers = new ArrayList<>();

  @AfterEach
  void stop() {
    servers.forEach(server -> server.stop(0));
  }

  @Test
  void saysThatSolrIsDownWithoutShowingThePassword() {
    String address = "127.0.0.1:" + TestCluster.freePort();
    Engine engine = engine(URI.create("http://reader:secret@" + address));
    assertThatThrownBy(() -> ids(engine))
        .isInstanceOf(UnavailableException.class)
        .hasMessage("cannot reach Solr at http://" + address + "/solr");
    assertThatThrownBy(() -> write(engine, false)).isInstanceOf(UnavailableException.class);
  }

  @Test
  void givesUpOnASilentNodeOrTurnsToAnother() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      URI url = URI.create("http://127.0.0.1:" + silent.getLocalPort() + "/solr");
      assertThatThrownBy(() -> engine(url).snapshot(Duration.ofMillis(300)))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContaining("in time");
      SolrNodes nodes = new SolrNodes(List.of(url, answering(200, "{\"from\":2}")), null);
      assertThat(
              nodes
                  .ask(SolrCall.get("/any"), new Deadline(Duration.ofSeconds(4)))
                  .path("from")
                  .asInt())
          .isEqualTo(2);
    }
  }

  @Test
  void givesUpOnAReplyThatStopsHalfWay() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
        });
    server.start();
    servers.add(server);
    Engine engine = engine(URI.create("http://127.0.0.1:" + server.getAddress().getPort()));
    assertThatThrownBy(() -> engine.snapshot(Duration.ofSeconds(1)))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("did not answer in time");
  }

  @Test
  void neverTakesPartOfAnAnswerForTheWhole() throws IOException {
    Engine engine = engine(answering(200, "{\"responseHeader\":{\"partialResults\":true}}"));
    assertThatThrownBy(() -> ids(engine))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("only part");
  }

  @Test
  void passesOnOneLineOfWhatSolrSays() throws IOException {
    Engine engine =
        engine(
            answering(
                503, "{\"error\":{\"msg\":\"no servers hosting shard\\n\\tat Some.trace\"}}"));
    assertThatThrownBy(() -> ids(engine))
        .isInstanceOf(UnavailableException.class)
        .hasMessageEndingWith("no servers hosting shard");
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 302, 404})
  void saysWhenTheServerIsNotSolr(int status) throws IOException {
    Engine engine = engine(answering(status, "<html>Welcome</html>"));
    assertThatThrownBy(() -> ids(engine)).hasMessageContaining("did not answer as Solr would");
  }

  @Test
  void refusesABadUrlOrName() {
    assertThatThrownBy(() -> engine(URI.create("localhost:8983")))
        .hasMessageContaining("looks like");
    assertThatThrownBy(
            () -> new SolrEngine(List.of(URI.create("http://127.0.0.1:1")), "a/../b", 1, 1, null))
        .hasMessageContaining("collection's name");
  }

  private static Engine engine(URI url) {
    return new SolrEngine(List.of(url), "titles", 1, 1, null);
  }

  private URI answering(int status, String body) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(status, 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    servers.add(server);
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/solr");
  }
}
