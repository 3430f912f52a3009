/** Answers as JSON, the same over HTTP and in the terminal. */
@NullMarked
package org.titledex.json;

import org.jspecify.annotations.NullMarked;
