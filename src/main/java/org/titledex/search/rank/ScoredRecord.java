package org.titledex.search.rank;

import org.jspecify.annotations.Nullable;
import org.titledex.index.TitleWords;
import org.titledex.model.CatalogRecord;

/**
 * How well a record answers a query, and why.
 *
 * @param reason {@code WHOLE}, {@code STARTS}, {@code PHRASE} or {@code WORDS} for a title, else
 *     the weight of what did match
 * @param withCreator part of the query is not in the title, but in the creator, date or series
 * @param title the title that has most of the query, if any has some
 */
public record ScoredRecord(
    CatalogRecord record,
    double score,
    Weight reason,
    boolean withCreator,
    @Nullable TitleWords title,
    @Nullable Alignment alignment) {
  /** This verdict, unless the record's number is the better reason. */
  ScoredRecord orByNumber(Weight number, double points) {
    return points > score
        ? new ScoredRecord(record, points + score / 1000, number, false, null, null)
        : this;
  }
}
