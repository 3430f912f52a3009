/** The names of series, as the index holds and compares them. */
@NullMarked
package org.titledex.index.series;

import org.jspecify.annotations.NullMarked;
