/** Reads what every model says alike: creators, dates, identifiers, links and showings. */
@NullMarked
package org.titledex.mapping.facts;

import org.jspecify.annotations.NullMarked;
