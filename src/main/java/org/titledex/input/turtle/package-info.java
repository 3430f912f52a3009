/** Turtle, TriG, N-Triples and N-Quads. */
@NullMarked
package org.titledex.input.turtle;

import org.jspecify.annotations.NullMarked;
