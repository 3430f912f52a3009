/** Which record a row of a spreadsheet means, and whether that is sure. */
@NullMarked
package org.titledex.search.reconcile;

import org.jspecify.annotations.NullMarked;
