/** Groups of options that several commands share. */
@NullMarked
package org.titledex.cli.options;

import org.jspecify.annotations.NullMarked;
