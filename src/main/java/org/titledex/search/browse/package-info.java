/** The list of titles in filing order. */
@NullMarked
package org.titledex.search.browse;

import org.jspecify.annotations.NullMarked;
