/** Text in any language: cleaning it, and naming its language. The rooms do the rest. */
@NullMarked
package org.titledex.text;

import org.jspecify.annotations.NullMarked;
