/**
 * Answers from one commit: ordering, facets and scans of keys.
 *
 * <p>These parts are ours for the sake of these figures, which give the processor time with Lucene
 * 9.12's part in place of ours:
 *
 * <pre>
 * ours               Lucene's                  load                           times ours
 * FacetPass          StringValueFacetCounts    six facets of a common word    2.7
 * FirstByKey         TopFieldCollector         a common word, by title        1.4
 * </pre>
 *
 * <p>{@code FirstByRank} is no quicker than TopFieldCollector (1.0), but that cannot list each
 * group once.
 *
 * <p>The calls that 2,990 searches and suggestions made were replayed each way in turn, on one warm
 * thread, over 308,000 records in ten segments; the answers were the same. The time is that of all
 * a search's calls to the engine.
 */
@NullMarked
package org.titledex.engine.lucene.reading;

import org.jspecify.annotations.NullMarked;
