/** Reads what every model says alike: creators, dates, imprint, formats, identifiers and links. */
@NullMarked
package org.titledex.mapping.facts;

import org.jspecify.annotations.NullMarked;
