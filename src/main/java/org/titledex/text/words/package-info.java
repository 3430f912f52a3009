/** Splits a text into folded words. */
@NullMarked
package org.titledex.text.words;

import org.jspecify.annotations.NullMarked;
