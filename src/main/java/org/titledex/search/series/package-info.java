/** Finds series by name, and lists their volumes in the order of their numbers. */
@NullMarked
package org.titledex.search.series;

import org.jspecify.annotations.NullMarked;
