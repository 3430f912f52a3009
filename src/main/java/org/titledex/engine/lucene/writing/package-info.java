/**
 * Makes segments from documents. {@link org.titledex.engine.lucene.writing.SegmentDraft} says how,
 * and why Lucene's own indexing chain is not used.
 */
@NullMarked
package org.titledex.engine.lucene.writing;

import org.jspecify.annotations.NullMarked;
