/** Joins the statements of a run by subject, on disk when they are many. */
@NullMarked
package org.titledex.graph.store;

import org.jspecify.annotations.NullMarked;
