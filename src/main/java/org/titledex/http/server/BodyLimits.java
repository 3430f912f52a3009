package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.undertow.io.Receiver;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.xnio.IoUtils;
import org.xnio.XnioExecutor;

/** Keeps request bodies from holding threads, connections or memory for long. */
final class BodyLimits {
  private static final int MAX_FORM_BYTES = 128 << 10;
  private static final int MAX_FORMS = 128;

  /** Time to send a refusal before the connection is cut. */
  private static final Duration MARGIN = Duration.ofSeconds(2);

  private final Duration time;
  private final Semaphore forms = new Semaphore(MAX_FORMS);

  BodyLimits(Duration time) {
    this.time = time;
  }

  /** Cuts off a body that is still arriving when its time is up, whether or not it is wanted. */
  void limitTime(HttpServerExchange exchange) {
    if (exchange.isRequestComplete()) {
      return;
    }
    Runnable cut =
        () -> {
          if (!exchange.isRequestComplete()) {
            IoUtils.safeClose(exchange.getConnection());
          }
        };
    XnioExecutor.Key timer =
        exchange
            .getIoThread()
            .executeAfter(cut, time.plus(MARGIN).toMillis(), TimeUnit.MILLISECONDS);
    whenDone(exchange, timer::remove);
  }

  /** Gathers a form without blocking. Its characters stand for bytes, as in a query string. */
  void receiveForm(
      HttpServerExchange exchange, Consumer<String> then, Consumer<Problem> otherwise) {
    String type = exchange.getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    if (type != null
        && !type.toLowerCase(Locale.ROOT).startsWith("application/x-www-form-urlencoded")) {
      throw Problem.in("Content-Type", 415, "must be application/x-www-form-urlencoded");
    }
    if (exchange.getRequestContentLength() > MAX_FORM_BYTES) {
      throw Problem.tooLarge(MAX_FORM_BYTES);
    }
    if (!forms.tryAcquire()) {
      throw new Problem(503, "too many forms are arriving; try again shortly");
    }
    whenDone(exchange, forms::release);
    Receiver receiver = exchange.getRequestReceiver();
    receiver.setMaxBufferSize(MAX_FORM_BYTES);
    receiver.receiveFullBytes(
        (unused, bytes) -> {
          try {
            then.accept(new String(bytes, ISO_8859_1));
          } catch (Problem problem) {
            otherwise.accept(problem);
          }
        },
        (unused, fault) ->
            otherwise.accept(
                fault instanceof Receiver.RequestToLargeException
                    ? Problem.tooLarge(MAX_FORM_BYTES)
                    : Problem.in("body", 400, "was cut short")));
  }

  static void whenDone(HttpServerExchange exchange, Runnable action) {
    exchange.addExchangeCompleteListener(
        (done, next) -> {
          try {
            action.run();
          } finally {
            next.proceed();
          }
        });
  }
}
