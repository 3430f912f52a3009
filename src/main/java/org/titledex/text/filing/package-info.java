/** Filing forms and sort keys. */
@NullMarked
package org.titledex.text.filing;

import org.jspecify.annotations.NullMarked;
