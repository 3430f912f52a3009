/**
 * Finds the documents of each segment that meet a condition.
 *
 * <p>Phrases, unions and intersections are Lucene's. Its BooleanQuery and the term queries under it
 * are not used: in place of {@code ConditionMatchers} they took 1.7 times the processor time for a
 * known title, 1.9 for a keystroke and 3.5 for a rough query, by the method that {@code reading}
 * gives, and that was without {@code CommonLists}.
 */
@NullMarked
package org.titledex.engine.lucene.matching;

import org.jspecify.annotations.NullMarked;
