/** Cuts one long document into pieces, so that all cores can read it. */
@NullMarked
package org.titledex.input.pieces;

import org.jspecify.annotations.NullMarked;
