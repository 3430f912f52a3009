/** Bytes and tables that outgrow the heap, in temporary files. */
@NullMarked
package org.titledex.graph.spill;

import org.jspecify.annotations.NullMarked;
