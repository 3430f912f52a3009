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
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * The right to write: a note that names its holder and is changed only through Solr's optimistic
 * concurrency. It is renewed while held, and lapses if its holder dies. Every change goes through
 * {@link #tell}, so a writer that has lost it sends no more, not even a second try.
 */
final class WriteLease implements AutoCloseable {
  private static final String ID = "lease";
  private static final long TERM_MILLIS = 20_000;

  /** How long a renewal is relied on. The rest of the term allows for clocks that disagree. */
  private static final Duration TRUSTED = Duration.ofMillis(TERM_MILLIS / 2);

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
  private volatile Deadline trusted = new Deadline(Duration.ZERO);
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

  /** Sends a change, each time only if this is sure to be held still. */
  JsonNode tell(SolrCall change) {
    return control.nodes().tell(change, this::requireHeld);
  }

  private void requireHeld() {
    if (trusted.left().isNegative()) {
      confirm();
    }
  }

  /** Renews it, and throws if another writer has had it in the meantime. */
  void confirm() {
    // A renewal that had to wait for Solr may be stale on arrival.
    for (int attempt = 0; attempt < 2; attempt++) {
      if (!claim(false, TERM_MILLIS)) {
        throw new UnavailableException(
            "Solr was out of reach for so long that another writer took over; try again");
      } else if (!trusted.left().isNegative()) {
        return;
      }
    }
    throw new UnavailableException("Solr is too slow to renew the writers' lease; try again");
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
      Deadline renewed = new Deadline(millis == 0 ? Duration.ZERO : TRUSTED);
      if (!holder.equals(note.path("note_holder").asText())
          && !(ifLapsed && note.path("note_until").asLong() < now)) {
        trusted = new Deadline(Duration.ZERO);
        return false;
      }
      try {
        SolrCall renewal =
            control.putting(
                Map.of(
                    "id",
                    ID,
                    "_version_",
                    note.path("_version_").asLong(ABSENT),
                    "note_holder",
                    holder,
                    "note_until",
                    Long.toString(millis == 0 ? 0 : now + millis)));
        control.nodes().tell(renewal);
        trusted = renewed;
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
