/** The forms in which MARC is exported, read record by record. */
@NullMarked
package org.titledex.input.marc;

import org.jspecify.annotations.NullMarked;
