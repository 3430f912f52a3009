package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.attribute.ConstantExchangeAttribute;
import io.undertow.attribute.ExchangeAttribute;
import io.undertow.attribute.ExchangeAttributes;
import io.undertow.attribute.ReadOnlyAttributeException;
import io.undertow.attribute.ResponseCodeAttribute;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.handlers.accesslog.AccessLogHandler;
import io.undertow.server.handlers.accesslog.AccessLogReceiver;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.json.Urls;

/**
 * Takes the lines of Undertow's access log: the combined format, with the seconds taken at the end.
 * Undertow's own receiver cannot write to standard output, and queues without bound. Here, if the
 * writing thread falls far behind, lines are dropped and counted, and no reader waits.
 */
public final class AccessLog implements AccessLogReceiver, AutoCloseable {
  private static final int MAX_WAITING_LINES = 4096;
  private static final int MAX_FIELD_LENGTH = 2048;
  private static final String FORMAT =
      "%a - - %t \"%r\" %s %B \"%{i,Referer}\" \"%{i,User-Agent}\" %T";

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

  /** A handler that logs each request to the given one. */
  public HttpHandler around(HttpHandler next) {
    ExchangeAttribute line =
        ExchangeAttributes.parser(AccessLog.class.getClassLoader(), this::guarded).parse(FORMAT);
    return new AccessLogHandler(next, this, FORMAT, line);
  }

  @Override
  public void logMessage(String line) {
    writer.execute(() -> write(line + "\n"));
  }

  private ExchangeAttribute guarded(ExchangeAttribute part) {
    if (part instanceof ConstantExchangeAttribute) {
      return part;
    }
    return new ExchangeAttribute() {
      @Override
      public String readAttribute(HttpServerExchange exchange) {
        return part instanceof ResponseCodeAttribute
            ? Integer.toString(Router.statusOf(exchange))
            : field(part.readAttribute(exchange));
      }

      @Override
      public void writeAttribute(HttpServerExchange exchange, String value)
          throws ReadOnlyAttributeException {
        throw new ReadOnlyAttributeException();
      }
    };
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
