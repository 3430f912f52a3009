/** Completes a title that is being typed. */
@NullMarked
package org.titledex.search.suggest;

import org.jspecify.annotations.NullMarked;
