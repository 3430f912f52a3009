/** Places in lists, which every kind of answer hands out as cursors. */
@NullMarked
package org.titledex.search.paging;

import org.jspecify.annotations.NullMarked;
