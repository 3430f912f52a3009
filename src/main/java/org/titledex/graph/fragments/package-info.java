/** The statements of one document, filed by subject until all have been read. */
@NullMarked
package org.titledex.graph.fragments;

import org.jspecify.annotations.NullMarked;
