/** What a letter is to search, whatever its case, accents or script variant. */
@NullMarked
package org.titledex.text.folding;

import org.jspecify.annotations.NullMarked;
