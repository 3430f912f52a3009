package org.titledex.index;

import org.titledex.bytes.Hashes;
import org.titledex.model.CatalogRecord;

/**
 * The order in which an engine lists records, so that it can stop early: those most in demand, then
 * short titles, since the same words say more of them. A hash settles ties alike in every index.
 *
 * <pre>
 * rank = 0 | 31 less the demand: 5 bits | half the title's length: 6 bits | hash of the id: 52 bits
 * </pre>
 */
public final class StandingOrder {
  private static final int HASH_BITS = 52;
  private static final int LENGTH_BITS = 6;
  private static final int MOST_DEMAND = 31;

  /** A library buys a further copy or edition for about this many readers. */
  private static final int READERS_TO_A_COPY = 2;

  /** An Instance, with an Item or a second format, is no sign of demand. */
  private static final int USUAL_MEMBERS = 2;

  private StandingOrder() {}

  /** The rank of a record's document. */
  static long rank(String id, CatalogRecord record) {
    long length = Math.min((1 << LENGTH_BITS) - 1, record.preferredTitle().text().length() / 2);
    long steps = MOST_DEMAND - Math.min(MOST_DEMAND, (long) (1.5 * demand(record)));
    return (steps << LENGTH_BITS | length) << HASH_BITS | Hashes.of(id) >>> (Long.SIZE - HASH_BITS);
  }

  /** How often the number of a record's readers doubles, by its popularity, editions and copies. */
  public static double demand(CatalogRecord record) {
    long copies = Math.max(0, record.instances() + record.items() - USUAL_MEMBERS);
    return Math.log1p((double) record.popularity() + READERS_TO_A_COPY * copies) / Math.log(2);
  }
}
