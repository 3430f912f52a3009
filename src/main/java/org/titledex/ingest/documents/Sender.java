package org.titledex.ingest.documents;

import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Condition;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.Delivery;

/**
 * Whose records a run holds.
 *
 * @param hash that of the source's name; 0 if none was given
 * @param sendsAll whether the input is all that the source has
 * @param run tells this run's deliveries from those of every other
 */
public record Sender(long hash, boolean sendsAll, long run) {
  /** The start of an IRI that was relative, in a file read with no base. */
  public static final String NO_BASE = "file:///";

  /** The sender of a new run. */
  public static Sender of(@Nullable String source, boolean sendsAll) {
    return new Sender(
        source == null ? 0 : Hashes.of(Normalizer.normalize(source, Normalizer.Form.NFC)),
        sendsAll,
        ThreadLocalRandom.current().nextLong());
  }

  /** The history of a description that this run is the first to bring. */
  public History historyOf(Stored arrival) {
    Delivery delivery = Delivery.of(arrival.note());
    long which =
        delivery == null ? Hashes.of(arrival.id()) : Hashes.of(delivery.order(), delivery.record());
    int mark = (int) Hashes.of(run, which) | 1;
    return new History(
        History.Visibility.SENT,
        delivery == null ? History.SEVERAL_FILES : mark,
        mark,
        delivery == null ? 0 : delivery.key(),
        delivery == null || !arrival.id().startsWith(NO_BASE) ? 0 : delivery.file(),
        hash == 0 ? List.of() : List.of(hash));
  }

  /** Whether no other source has a claim on a description. */
  public boolean aloneHolds(History history) {
    return history.senders().equals(hash == 0 ? List.of() : List.of(hash));
  }

  /** Whether this is a named source, and another holds the description. */
  public boolean hasRivals(History history) {
    return hash != 0 && history.senders().stream().anyMatch(other -> other != hash);
  }

  /** Matches the documents that this source holds. */
  public Condition holdings() {
    return Condition.has(History.SENDER, History.term(hash));
  }
}
