/** What a reader typed, as words. */
@NullMarked
package org.titledex.search.query;

import org.jspecify.annotations.NullMarked;
