/** What lets one script find another, and East Asian scripts match as runs. */
@NullMarked
package org.titledex.text.scripts;

import org.jspecify.annotations.NullMarked;
