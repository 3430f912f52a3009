/** Which resources make one record, and which are only mentioned. */
@NullMarked
package org.titledex.mapping.members;

import org.jspecify.annotations.NullMarked;
