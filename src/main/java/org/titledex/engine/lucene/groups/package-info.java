/** Tells which records share a group, from a table that is kept in the heap. */
@NullMarked
package org.titledex.engine.lucene.groups;

import org.jspecify.annotations.NullMarked;
