package org.titledex.engine.solr.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import org.titledex.engine.Deadline;

/** A reply's text, or a timeout. The client's own time limit ends with the headers. */
final class TimedBody implements BodySubscriber<String> {
  private final BodySubscriber<String> text = BodySubscribers.ofString(UTF_8);
  private final CompletableFuture<String> inTime;

  TimedBody(Deadline deadline) {
    inTime =
        text.getBody()
            .toCompletableFuture()
            .copy()
            .orTimeout(deadline.left().toNanos(), TimeUnit.NANOSECONDS);
  }

  @Override
  public CompletionStage<String> getBody() {
    return inTime;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    text.onSubscribe(subscription);
    var unused =
        inTime.whenComplete(
            (body, fault) -> {
              if (fault != null) {
                subscription.cancel();
              }
            });
  }

  @Override
  public void onNext(List<ByteBuffer> bytes) {
    text.onNext(bytes);
  }

  @Override
  public void onError(Throwable fault) {
    text.onError(fault);
  }

  @Override
  public void onComplete() {
    text.onComplete();
  }
}
