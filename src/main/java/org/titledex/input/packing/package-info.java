/** Compressed files and archives. */
@NullMarked
package org.titledex.input.packing;

import org.jspecify.annotations.NullMarked;
