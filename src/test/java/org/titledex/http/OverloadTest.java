package org.titledex.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Titledex;
import org.titledex.http.Served.Answer;
import org.titledex.http.server.ServerOptions;
import org.titledex.json.Urls;
import org.titledex.model.UnavailableException;

class OverloadTest extends OnShelf {
  private static final String STATUS = "GET /api/v1/status HTTP/1.1\r\nHost: x\r\n\r\n";

  /** Holds readers on their way to the index, as a slow query would. */
  private final class Gate implements Supplier<Titledex> {
    final Semaphore arrived = new Semaphore(0);
    final CompletableFuture<Titledex> open = new CompletableFuture<>();

    @Override
    public Titledex get() {
      if (!Thread.currentThread().getName().equals("titledex-readers")) {
        return index;
      }
      arrived.release();
      return open.join();
    }
  }

  @Test
  void aRequestWithNoPlaceToWaitIsRefusedAndMonitorsStillAnswer() throws Exception {
    Gate gate = new Gate();
    try (Served busy = new Served(gate, new ServerOptions().threads(1).waiting(0));
        Socket first = busy.begin(STATUS)) {
      gate.arrived.acquire();
      Answer refused = busy.get("/api/v1/search");
      Answer health = busy.get("/health");
      gate.open.complete(index);
      refused.isProblem(503, null);
      assertThat(refused.header("Retry-After")).isEqualTo("2");
      assertThat(health.status).isEqualTo(200);
      assertThat(Served.statusOf(first)).isEqualTo("200");
      assertThat(busy.get("/api/v1/search").status).isEqualTo(200);
    }
  }

  @Test
  void stoppingFinishesWhatIsInHandAndRefusesTheRest() throws Exception {
    Gate gate = new Gate();
    Served stopping = new Served(gate, new ServerOptions());
    try (Socket inHand = stopping.begin(STATUS)) {
      gate.arrived.acquire();
      CompletableFuture<Void> stopped = CompletableFuture.runAsync(stopping::close);
      Answer health = stopping.get("/health");
      while (health.status == 200) {
        health = stopping.get("/health");
      }
      gate.open.complete(index);
      health.isProblem(503, null);
      assertThat(Served.statusOf(inHand)).isEqualTo("200");
      stopped.join();
    }
  }

  @Test
  void stalledClientsOfEveryKindHoldUpNoReader() throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try (Served small =
        new Served(index, new ServerOptions().threads(1).waiting(0).token("sesame"))) {
      for (int i = 0; i < 20; i++) {
        stalled.add(small.begin("GET /api/v1/sea"));
        stalled.add(small.begin(WritesTest.head(100)));
        stalled.add(
            small.begin(
                "POST /api/v1/reconcile HTTP/1.1\r\nHost: x\r\nContent-Length: 99\r\n\r\nq"));
      }
      assertThat(small.get("/api/v1/search?q=poems").each("/hits", "id")).hasSize(2);
      assertThat(small.send("POST", "/api/v1/reconcile", "queries={}").status).isEqualTo(200);
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void clientsThatDoNotReadAreCutOffOldestFirst(@TempDir Path config) throws IOException {
    int size = 20 << 20;
    Files.write(Files.createDirectory(config.resolve("web")).resolve("large.bin"), new byte[size]);
    try (Served files = new Served(index, new ServerOptions().config(config));
        Socket slow =
            files.begin("GET /large.bin HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n")) {
      assertThat(Served.statusOf(slow)).isEqualTo("200");
      assertThat(files.get("/large.bin").body.length).isEqualTo(size);
      assertThat(slow.getInputStream().transferTo(OutputStream.nullOutputStream()))
          .isLessThan(size);
    }
  }

  @Test
  void aLongQueryIsRefusedByName() throws IOException {
    try (Socket longer = served.begin("GET /api/v1/search?q=" + "a".repeat(70_000))) {
      assertThat(Served.statusOf(longer)).isEqualTo("400");
    }
    assertThat(served.get("/api/v1/search?q=" + Urls.encode("雪".repeat(2000))).status)
        .isNotEqualTo(414);
    served.get("/api/v1/search?q=" + "a".repeat(10_000)).isProblem(400, "q");
    served.get("/api/v1/search?limit=1&q=" + "a".repeat(40_000)).isProblem(414, "q");
  }

  @Test
  void anUnavailableIndexAsksForARetry() {
    Supplier<Titledex> away =
        () -> {
          throw new UnavailableException("Solr does not answer");
        };
    try (Served down = new Served(away, new ServerOptions().log(line -> {}))) {
      Answer answer = down.get("/api/v1/search");
      answer.isProblem(503, null);
      assertThat(answer.header("Retry-After")).isNotNull();
    }
  }
}
