/** The stored bytes of a record. */
@NullMarked
package org.titledex.index.codec;

import org.jspecify.annotations.NullMarked;
