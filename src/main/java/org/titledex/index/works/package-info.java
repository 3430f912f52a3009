/** Which records are editions of one work. */
@NullMarked
package org.titledex.index.works;

import org.jspecify.annotations.NullMarked;
