/** Answers from one commit: matching, ordering, facets and scans of keys. */
@NullMarked
package org.titledex.engine.lucene.reading;

import org.jspecify.annotations.NullMarked;
