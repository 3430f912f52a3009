/** A command as a process: what it shows, how it starts and ends, and its exit status. */
@NullMarked
package org.titledex.cli.terminal;

import org.jspecify.annotations.NullMarked;
