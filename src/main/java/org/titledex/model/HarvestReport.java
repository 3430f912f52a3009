package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a harvest fetched and did.
 *
 * @param source whose records the index takes these to be
 * @param prefix the format that was asked for
 * @param from the date that changes were asked from; null if everything was asked for
 * @param fetched the records that the repository listed
 * @param deleted how many of those it listed as deleted
 * @param indexed what became of them in the index
 * @param notices what the index's keeper should know
 */
public record HarvestReport(
    String source,
    String prefix,
    @Nullable String from,
    long fetched,
    long deleted,
    IndexReport indexed,
    List<String> notices) {}
