/** Other spellings of words: by rule, from lists, joined or taken apart. */
@NullMarked
package org.titledex.text.spelling;

import org.jspecify.annotations.NullMarked;
