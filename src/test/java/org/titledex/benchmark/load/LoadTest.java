package org.titledex.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.titledex.benchmark.catalog.Book;

class LoadTest {
  private static final Book BOOK = Book.numbered(1, 1000);
  private static final String FOUND = "{\"hits\": [{\"id\": \"" + BOOK.id() + "\"}]}";

  @Test
  void allowsARatioWhenEveryRequestFindsItsBook() throws Exception {
    LoadResult result = against(FOUND, request -> 200);
    assertThat(result.allowsRatio()).isTrue();
    assertThat(result.found()).isEqualTo(1);
  }

  @Test
  void allowsNoneAfterOneFailedRequest() throws Exception {
    LoadResult result = against(FOUND, request -> request == 2 ? 503 : 200);
    assertThat(result.failed()).isEqualTo(1);
    assertThat(result.allowsRatio()).isFalse();
  }

  @Test
  void allowsNoneWhenTheReplyOnlyRepeatsTheQuery() throws Exception {
    String other = "{\"q\": \"" + BOOK.title() + "\", \"hits\": [{\"id\": \"another\"}]}";
    assertThat(against(other, request -> 200).allowsRatio()).isFalse();
  }

  @Test
  void countsTheRequestsThatAStallHeldBack() {
    long[] latencies = new long[1000];
    Arrays.fill(latencies, 10);
    assertThat(Load.p99(latencies)).isEqualTo(10);
    // The usual wait becomes 20, so 499 more waited, from 9,990 down; the 15th longest is the p99.
    latencies[0] = 10_010;
    assertThat(Load.p99(latencies)).isEqualTo(10_010 - 14 * 20);
  }

  private static LoadResult against(String body, IntUnaryOperator status) throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    AtomicInteger requests = new AtomicInteger();
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(status.applyAsInt(requests.incrementAndGet()), 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      Load load = new Load(server.getAddress().getPort(), List.of(new Question("/", BOOK)));
      return Objects.requireNonNull(Load.inTurns(Map.of("", load), Duration.ofMillis(100)).get(""));
    } finally {
      server.stop(0);
    }
  }
}
