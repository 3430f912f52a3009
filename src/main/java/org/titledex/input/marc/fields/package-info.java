/** A MARC record, and the table that turns its fields into BIBFRAME. */
@NullMarked
package org.titledex.input.marc.fields;

import org.jspecify.annotations.NullMarked;
