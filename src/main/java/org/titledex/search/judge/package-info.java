/** The one function that says how well a record answers a query, and why. */
@NullMarked
package org.titledex.search.judge;

import org.jspecify.annotations.NullMarked;
