/** Reads titles and their parts, and chooses the preferred one. */
@NullMarked
package org.titledex.mapping.titles;

import org.jspecify.annotations.NullMarked;
