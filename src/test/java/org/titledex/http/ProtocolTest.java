package org.titledex.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Titledex;
import org.titledex.http.Served.Answer;
import org.titledex.http.server.ServerOptions;

class ProtocolTest extends OnShelf {
  private static final String SEARCH = "/api/v1/search";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  @Override
  ServerOptions options() {
    return new ServerOptions().cors(List.of("https://Library.example:443/"));
  }

  @Test
  void largeRepliesAreCompressedForThoseWhoAsk() throws IOException {
    Answer packed = served.get(SEARCH, "Accept-Encoding", "br, gzip;q=0.5");
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.body)).readAllBytes())
        .isEqualTo(served.get(SEARCH).body);
    assertThat(packed.headers.allValues("Vary")).contains("Accept-Encoding");
    assertThat(served.get(SEARCH, "Accept-Encoding", "gzip;q=0").header("Content-Encoding"))
        .isNull();
    assertThat(served.get("/api/v1/status", "Accept-Encoding", "gzip").header("Content-Encoding"))
        .isNull();
  }

  @Test
  void anUnchangedReplyIsNotSentAgain() {
    String tag = served.get(SEARCH).header("ETag");
    Answer again = served.get(SEARCH, "If-None-Match", "\"other\", " + tag);
    assertThat(again.status).isEqualTo(304);
    assertThat(again.body).isEmpty();
    assertThat(served.get(SEARCH + "?q=poems", "If-None-Match", tag).status).isEqualTo(200);
  }

  @Test
  void headGivesTheLengthWithoutTheBody() {
    Answer head = served.send("HEAD", SEARCH, "");
    assertThat(head.body).isEmpty();
    assertThat(head.header("Content-Length")).isEqualTo("" + served.get(SEARCH).body.length);
  }

  @Test
  void aWrongMethodIsToldTheRightOnes() {
    Answer answer = served.send("PUT", SEARCH, "x");
    answer.isProblem(405, null);
    assertThat(answer.header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
    served.send("POST", "/api/v1/nowhere", "x").isProblem(404, null);
  }

  @Test
  void onlyListedOriginsMayReadTheApi() {
    String listed = "https://library.example";
    assertThat(served.get(SEARCH, "Origin", listed).header(ALLOW_ORIGIN)).isEqualTo(listed);
    assertThat(served.get(SEARCH + "?limit=0", "Origin", listed).header(ALLOW_ORIGIN))
        .isEqualTo(listed);
    assertThat(served.get(SEARCH, "Origin", listed + ".other.example").header(ALLOW_ORIGIN))
        .isNull();
    Answer preflight = served.send("OPTIONS", "/api/v1/records", "", "Origin", listed);
    assertThat(preflight.status).isEqualTo(204);
    assertThat(preflight.header("Access-Control-Allow-Methods")).contains("POST");
  }

  @Test
  void everyOriginMayLoadTheSearchBoxAndReconcile() {
    for (String path : List.of("/titledex-search.js", "/api/v1/reconcile")) {
      assertThat(served.get(path, "Origin", "https://other.example").header(ALLOW_ORIGIN))
          .isEqualTo("*");
    }
  }

  @Test
  void metricsCountFromTheStartUnderBoundedLabels() {
    try (Served fresh = new Served(index, new ServerOptions())) {
      fresh.get(SEARCH + "?limit=0");
      fresh.send("PATCH", "/made-up-path", "");
      assertThat(fresh.get("/health").json().get("status").asText()).isEqualTo("ok");
      assertThat(fresh.get("/metrics").text())
          .contains(
              "http_server_requests_seconds_count{method=\"GET\",route=\"/api/v1/search\",status=\"400\"} 1")
          .contains(
              "titledex_records 5",
              "jvm_memory_used_bytes{area=\"heap\"",
              "process_files_open_files")
          .doesNotContain("made-up-path", "PATCH");
    }
  }

  @Test
  void theAccessLogHasOneLineARequestAndNoToken() throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Served logged = new Served(index, new ServerOptions().accessLog(log).token("sesame"))) {
      logged.raw(
          SEARCH + "?q=%0Aforged&token=sesame",
          "User-Agent: a\"b\t\u009b[2J",
          "Authorization: Bearer sesame");
    }
    assertThat(log.toString(UTF_8))
        .hasLineCount(1)
        .startsWith("127.0.0.1 - - [")
        .contains(
            "\"GET /api/v1/search?q=%0Aforged&token=*** HTTP/1.0\" 200 ",
            "\"a\\x22b\\x09\\x9b[2J\"")
        .matches(".* \\d+\\.\\d{3}\n")
        .doesNotContain("sesame");
  }

  @Test
  void theServersOwnFaultIsLoggedAndNotShown(@TempDir Path folder) {
    List<String> log = Collections.synchronizedList(new ArrayList<>());
    try (Titledex missing = Titledex.open(folder.resolve("private-place"));
        Served broken = new Served(missing, new ServerOptions().log(log::add))) {
      Answer answer = broken.get(SEARCH);
      answer.isProblem(500, null);
      assertThat(answer.text()).doesNotContain("private-place");
      assertThat(log.get(0)).startsWith("GET /api/v1/search: ").contains("private-place");
      assertThat(log).anyMatch(line -> line.contains("at org.titledex.Titledex.search("));
      broken.get("/health").isProblem(503, null);
    }
  }
}
