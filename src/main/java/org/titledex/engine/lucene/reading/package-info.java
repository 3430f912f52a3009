/**
 * Answers from one commit: matching, ordering, facets and scans of keys.
 *
 * <p>Phrases, unions and intersections are Lucene's. The rest is ours for the sake of these
 * figures, which give the processor time with Lucene 9.12's part in place of ours:
 *
 * <pre>
 * ours               Lucene's                  load                           times ours
 * ConditionMatchers  BooleanQuery and the      a known title; a keystroke     1.7; 1.9
 *                    term queries under it     a rough query                  3.5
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
