/** What a command shows: tables, progress, summaries and its exit status. */
@NullMarked
package org.titledex.cli.terminal;

import org.jspecify.annotations.NullMarked;
