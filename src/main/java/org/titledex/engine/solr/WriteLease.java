package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.titledex.engine.Deadline;
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * The right to write: a note that names its holder and is changed only through Solr's optimistic
 * concurrency. It is renewed while held, and lapses if its holder dies.
 */
final class WriteLease implements AutoCloseable {
  private static final String ID = "lease";
  private static final long TERM_MILLIS = 20_000;
  private static final Duration POLL = Duration.ofMillis(100);

  /** To Solr, the version of a document that must not exist yet. */
  private static final long ABSENT = -1;

  private final ControlCollection control;
  private final String holder = UUID.randomUUID().toString();
  private final ScheduledExecutorService renewals =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "titledex-lease");
            thread.setDaemon(true);
            return thread;
          });
  private boolean released;

  private WriteLease(ControlCollection control) {
    this.control = control;
  }

  static WriteLease await(ControlCollection control, String index, Duration patience) {
    WriteLease lease = new WriteLease(control);
    Deadline deadline = new Deadline(patience);
    while (!lease.claim(true, TERM_MILLIS)) {
      if (deadline.left().isNegative()) {
        throw new UnavailableException(
            "another writer is changing the index " + index + "; try again when it has finished");
      }
      SolrNodes.pause(POLL);
    }
    lease.scheduleRenewal();
    return lease;
  }

  /** Renews it, and throws if another writer has had it in the meantime. */
  void confirm() {
    if (!claim(false, TERM_MILLIS)) {
      throw new UnavailableException(
          "Solr was out of reach for so long that another writer took over; try again");
    }
  }

  private void scheduleRenewal() {
    var unused =
        renewals.scheduleWithFixedDelay(
            () -> tryToClaim(TERM_MILLIS), TERM_MILLIS / 4, TERM_MILLIS / 4, TimeUnit.MILLISECONDS);
  }

  private void tryToClaim(long millis) {
    try {
      claim(false, millis);
    } catch (TitledexException e) {
      // At worst it lapses, which its holder finds out before committing.
    }
  }

  private synchronized boolean claim(boolean ifLapsed, long millis) {
    while (!released) {
      JsonNode note = control.get(ID);
      long now = System.currentTimeMillis();
      if (!holder.equals(note.path("note_holder").asText())
          && !(ifLapsed && note.path("note_until").asLong() < now)) {
        return false;
      }
      try {
        control.put(
            Map.of(
                "id",
                ID,
                "_version_",
                note.path("_version_").asLong(ABSENT),
                "note_holder",
                holder,
                "note_until",
                Long.toString(millis == 0 ? 0 : now + millis)));
        return true;
      } catch (RefusedCallException e) {
        // Another writer was quicker, or this very note arrived twice: see which.
        if (!e.isConflict()) {
          throw e;
        }
      }
    }
    return false;
  }

  @Override
  public synchronized void close() {
    renewals.shutdown();
    tryToClaim(0);
    released = true;
  }
}
