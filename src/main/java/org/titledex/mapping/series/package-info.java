/** Reads the series that a record names, and pairs statements with authorized names. */
@NullMarked
package org.titledex.mapping.series;

import org.jspecify.annotations.NullMarked;
