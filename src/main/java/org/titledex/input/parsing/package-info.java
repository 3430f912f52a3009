/** What every parser shares: encodings, telling formats apart, limits, repairs and warnings. */
@NullMarked
package org.titledex.input.parsing;

import org.jspecify.annotations.NullMarked;
