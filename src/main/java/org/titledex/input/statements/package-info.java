/** Statements as they pass from the parsers to their destination. */
@NullMarked
package org.titledex.input.statements;

import org.jspecify.annotations.NullMarked;
