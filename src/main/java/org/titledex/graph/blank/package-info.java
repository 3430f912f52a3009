/** Ids for the resources that have no IRI. */
@NullMarked
package org.titledex.graph.blank;

import org.jspecify.annotations.NullMarked;
