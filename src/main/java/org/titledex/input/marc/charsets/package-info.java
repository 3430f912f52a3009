/** The character sets of MARC records, and how to tell them apart. */
@NullMarked
package org.titledex.input.marc.charsets;

import org.jspecify.annotations.NullMarked;
