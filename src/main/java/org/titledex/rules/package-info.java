/** The data files of {@code analyzers/} and {@code index-config/}, bundled or overridden. */
@NullMarked
package org.titledex.rules;

import org.jspecify.annotations.NullMarked;
