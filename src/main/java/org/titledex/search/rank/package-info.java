/** The search box: gathers candidates, judges them and explains the order. */
@NullMarked
package org.titledex.search.rank;

import org.jspecify.annotations.NullMarked;
