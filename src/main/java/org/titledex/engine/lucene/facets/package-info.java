/** Counts the values of facets, from tables that are kept in the heap. */
@NullMarked
package org.titledex.engine.lucene.facets;

import org.jspecify.annotations.NullMarked;
