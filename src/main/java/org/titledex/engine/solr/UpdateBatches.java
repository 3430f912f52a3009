package org.titledex.engine.solr;

import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.solr.client.SolrJson;

/**
 * Gathers changes from many threads into batches of Solr's JSON commands. Each command overwrites
 * or deletes by id, so a batch can be sent twice.
 */
final class UpdateBatches {
  private static final int BATCH_CHARS = 2 << 20;

  private final Consumer<String> destination;
  private StringJoiner batch = empty();
  private volatile @Nullable RuntimeException lost;

  UpdateBatches(Consumer<String> destination) {
    this.destination = destination;
  }

  void add(Map<String, ?> document) {
    append("\"add\":" + SolrJson.write(Map.of("doc", document)));
  }

  void delete(String uniqueKey) {
    append("\"delete\":" + SolrJson.write(Map.of("id", uniqueKey)));
  }

  /** Sends what is left; throws if any batch has failed, on whichever thread. */
  void flush() {
    send(takeIfOver(empty().length()));
  }

  private void append(String command) {
    synchronized (this) {
      batch.add(command);
    }
    send(takeIfOver(BATCH_CHARS));
  }

  private synchronized @Nullable String takeIfOver(int length) {
    if (batch.length() <= length) {
      return null;
    }
    String full = batch.toString();
    batch = empty();
    return full;
  }

  private void send(@Nullable String full) {
    RuntimeException earlier = lost;
    if (earlier != null) {
      throw earlier;
    }
    try {
      if (full != null) {
        destination.accept(full);
      }
    } catch (RuntimeException e) {
      lost = e;
      throw e;
    }
  }

  private static StringJoiner empty() {
    return new StringJoiner(",", "{", "}");
  }
}
