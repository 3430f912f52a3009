package org.titledex.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.http.Served.Answer;
import org.titledex.http.server.ServerOptions;
import org.titledex.input.ReadResult;
import org.titledex.input.marc.MarcSample;

class WritesTest extends OnShelf {
  private static final String RECORDS = "/api/v1/records";
  private static final String[] TOKEN = {"Authorization", "Bearer sesame"};
  private static final int MAX_BODY = 10_000;

  @Override
  ServerOptions options() {
    return new ServerOptions().token("sesame").body(MAX_BODY, Duration.ofMinutes(1));
  }

  static String work(String id, String title) {
    return "@prefix bf: <http://id.loc.gov/ontologies/bibframe/> .\n<urn:%s> a bf:Work ; bf:title [ bf:mainTitle \"%s\" ] .\n"
        .formatted(id, title);
  }

  @Test
  void aPostedRecordIsFoundAtOnceAndSoIsItsRemoval() {
    String search = "/api/v1/search?q=zeppelins";
    String tag = served.get(search).header("ETag");
    assertThat(
            served
                .send("POST", RECORDS, work("z", "Zeppelins"), TOKEN)
                .json()
                .get("records")
                .asInt())
        .isEqualTo(1);
    assertThat(served.get(search, "If-None-Match", tag).each("/hits", "id"))
        .containsExactly("urn:z");
    assertThat(
            served.send("DELETE", RECORDS + "?id=urn:z", "", TOKEN).json().get("removed").asInt())
        .isEqualTo(1);
    assertThat(served.get(search).each("/hits", "id")).isEmpty();
    served.send("DELETE", RECORDS + "?id=urn:z", "", TOKEN).isProblem(404, "id");
    served.send("DELETE", RECORDS, "", TOKEN).isProblem(400, "id");
  }

  @Test
  void aSourceIsPrunedWithinItsLimitAndMayBeTriedFirst() {
    String both = work("kept", "Kept") + work("lost", "Lost");
    served.send("POST", RECORDS + "?source=branch", both, TOKEN);
    assertThat(served.get("/api/v1/status").text()).doesNotContain("branch");
    String pruning = RECORDS + "?source=branch&prune=true";
    served.send("POST", pruning, work("kept", "Kept"), TOKEN).isProblem(409, "max_loss");
    served.send("POST", pruning + "&max_loss=lots", both, TOKEN).isProblem(400, "max_loss");
    Answer tried =
        served.send("POST", pruning + "&max_loss=50&dry_run=true", work("kept", "Kept"), TOKEN);
    assertThat(tried.each("/first_removed", "title")).containsExactly("Lost");
    assertThat(index.record("urn:lost")).isPresent();
    served.send("POST", pruning + "&max_loss=50", work("kept", "Kept"), TOKEN);
    assertThat(index.record("urn:lost")).isEmpty();
    served.send("DELETE", RECORDS + "?id=urn:kept", "", TOKEN);
  }

  @Test
  void aBaseNamesRelativeIrisAndOneMemberIsRemovedAlone() {
    String body = work("w", "Kelp") + "<copy> a bf:Instance; bf:instanceOf <urn:w> .";
    served.send("POST", RECORDS + "?base=http://example.org/branch/", body, TOKEN);
    served.send("DELETE", RECORDS + "?only=true&id=urn:w", "", TOKEN).isProblem(409, "id");
    Answer answer =
        served.send("DELETE", RECORDS + "?only=true&id=http://example.org/branch/copy", "", TOKEN);
    assertThat(answer.json().get("changed").asInt()).isEqualTo(1);
    assertThat(index.record("urn:w").orElseThrow().members()).isEmpty();
    served.send("DELETE", RECORDS + "?id=urn:w", "", TOKEN);
  }

  @Test
  void writingIsOffWithoutAToken() {
    try (Served readOnly = new Served(index, new ServerOptions())) {
      readOnly
          .send("POST", RECORDS, work("off", "Off"), "Authorization", "Bearer ")
          .isProblem(403, null);
    }
    assertThat(index.record("urn:off")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bearer sesam", "Bearer sesame1", "Bearer", "sesame", "Basic sesame"})
  void aWrongTokenChangesNothing(String header) {
    Answer answer =
        served.send("DELETE", RECORDS + "?id=http://example.org/lamp", "", "Authorization", header);
    answer.isProblem(401, "Authorization");
    assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
    assertThat(index.record("http://example.org/lamp")).isPresent();
  }

  @Test
  void aBodyThatCannotBeReadAddsNothing() throws IOException {
    String half = work("half", "Half");
    served.send("POST", RECORDS, half + "<urn:x> a [ ;; \"", TOKEN).isProblem(400, "body");
    served.send("POST", RECORDS, "", TOKEN).isProblem(400, "body");
    served
        .send("POST", RECORDS, "Dear librarian, please add my book.", TOKEN)
        .isProblem(400, "body");
    byte[] packed = gzip(half);
    post(Arrays.copyOf(packed, packed.length - 4)).isProblem(400, "body");
    try (Socket socket = served.begin(head(half.length() + 50) + half)) {
      socket.shutdownOutput();
      assertThat(Served.statusOf(socket)).isNotEqualTo("200");
    }
    assertThat(index.record("urn:half")).isEmpty();
  }

  @Test
  void strictRefusesWhatWouldBeAWarning() {
    String faulty = work("odd id", "Odd");
    served.send("POST", RECORDS + "?strict=true", faulty, TOKEN).isProblem(400, "body");
    assertThat(served.send("POST", RECORDS, faulty, TOKEN).json().get("warnings")).isNotEmpty();
  }

  @Test
  void gzipIsUnpackedToItsLastMember() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(gzip(work("g1", "First")));
    both.write(gzip(work("g2", "Second")));
    assertThat(post(both.toByteArray()).json().get("records").asInt()).isEqualTo(2);
  }

  @Test
  void theSizeIsLimitedAsDeclaredAsSentAndAsUnpacked() throws IOException {
    String large = work("large", "Large") + " ".repeat(MAX_BODY);
    served.send("POST", RECORDS, large, TOKEN).isProblem(413, "body");
    post(large.getBytes(UTF_8)).isProblem(413, "body");
    post(gzip(large)).isProblem(413, "body");
    assertThat(index.record("urn:large")).isEmpty();
  }

  @Test
  void anArchiveIsTakenWholeOrNotAtAll() throws IOException {
    byte[] rdf = work("zipped", "Zipped").getBytes(UTF_8);
    byte[] marc = MarcSample.bytes(MarcSample.book("001 z1", "245 00$aZipped too").binary());
    byte[] cut = Arrays.copyOf(marc, marc.length - 9);
    post(ReadResult.zip(Map.of("a.ttl", rdf, "b.mrc", cut))).isProblem(400, "body");
    assertThat(index.record("urn:zipped")).isEmpty();
    Answer whole = post(ReadResult.zip(Map.of("a.ttl", rdf, "b.mrc", marc)));
    assertThat(whole.json().get("records").asInt()).isEqualTo(2);
  }

  @Test
  void anUnknownContentCodingIsRefused() {
    served
        .send("POST", RECORDS, "x", TOKEN[0], TOKEN[1], "Content-Encoding", "br")
        .isProblem(415, "Content-Encoding");
  }

  @Test
  void aClientThatAsksFirstIsToldToGoOn() throws IOException {
    try (Socket socket =
        served.begin(head(10).replace("\r\n\r\n", "\r\nExpect: 100-continue\r\n\r\n"))) {
      assertThat(Served.statusOf(socket)).isEqualTo("100");
    }
  }

  @Test
  void aStalledWriterHoldsUpNoOtherWriter() throws IOException {
    String body = work("slow", "Slow");
    try (Socket stalled = served.begin(head(body.length()) + body.substring(0, 20))) {
      assertThat(served.send("POST", RECORDS, work("quick", "Quick"), TOKEN).status).isEqualTo(200);
      stalled.getOutputStream().write(body.substring(20).getBytes(UTF_8));
      assertThat(Served.statusOf(stalled)).isEqualTo("200");
    }
  }

  @Test
  void aBodyThatNeverArrivesTimesOut() throws IOException {
    try (Served impatient = new Served(index, options().body(MAX_BODY, Duration.ofMillis(50)));
        Socket socket = impatient.begin(head(100) + "@prefix")) {
      assertThat(Served.statusOf(socket)).isEqualTo("408");
    }
  }

  static String head(int length) {
    return "POST "
        + RECORDS
        + " HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer sesame\r\nContent-Length: "
        + length
        + "\r\n\r\n";
  }

  /** Sends in chunks, with no length declared. */
  private Answer post(byte[] body) {
    BodyPublisher chunks = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
    return served.send("POST", RECORDS, chunks, TOKEN);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
