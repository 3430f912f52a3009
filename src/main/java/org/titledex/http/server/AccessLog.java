package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.json.Urls;

/**
 * A line for each request, in the combined log format with the seconds taken at the end. A thread
 * of its own writes them; if it falls far behind, lines are dropped and counted, and no reader
 * waits.
 */
public final class AccessLog implements AutoCloseable {
  private static final int MAX_WAITING_LINES = 4096;
  private static final int MAX_FIELD_LENGTH = 2048;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private final OutputStream out;
  private final @Nullable String token;
  private final Consumer<String> faults;
  private final AtomicLong dropped = new AtomicLong();
  private final ExecutorService writer;
  private boolean failing;

  public AccessLog(OutputStream out, ServerOptions options) {
    this.out = out;
    token = options.token;
    faults = options.log;
    writer =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_WAITING_LINES),
            (line, pool) -> dropped.incrementAndGet());
  }

  void record(HttpServerExchange exchange, int status, long nanos) {
    String query = exchange.getQueryString();
    String target = exchange.getRequestURI() + (query.isEmpty() ? "" : "?" + query);
    String line =
        String.format(
            Locale.ROOT,
            "%s - - [%s] \"%s %s %s\" %d %d \"%s\" \"%s\" %.3f\n",
            exchange.getSourceAddress().getHostString(),
            TIME.format(Instant.now()),
            field(exchange.getRequestMethod().toString()),
            field(target),
            field(exchange.getProtocol().toString()),
            status,
            exchange.getResponseBytesSent(),
            field(exchange.getRequestHeaders().getFirst(Headers.REFERER)),
            field(exchange.getRequestHeaders().getFirst(Headers.USER_AGENT)),
            nanos / 1e9);
    writer.execute(() -> write(line));
  }

  /** A client's text, which cannot end the field or the line, nor show a misplaced token. */
  private String field(@Nullable String text) {
    if (text == null) {
      return "-";
    }
    String shown =
        token == null ? text : text.replace(token, "***").replace(Urls.encode(token), "***");
    StringBuilder field = new StringBuilder();
    for (int at = 0; at < shown.length() && field.length() < MAX_FIELD_LENGTH; at++) {
      char c = shown.charAt(at);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        field.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        field.append(c);
      }
    }
    return field.toString();
  }

  private void write(String line) {
    try {
      out.write(line.getBytes(UTF_8));
      out.flush();
      failing = false;
      long lost = dropped.getAndSet(0);
      if (lost > 0) {
        faults.accept("the access log fell behind and lost " + lost + " lines");
      }
    } catch (IOException e) {
      if (!failing) {
        faults.accept("cannot write the access log: " + e.getMessage());
      }
      failing = true;
    }
  }

  @Override
  public void close() {
    writer.shutdown();
    try {
      writer.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
