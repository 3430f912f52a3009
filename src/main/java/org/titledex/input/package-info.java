/**
 * Files, folders and streams of RDF and MARC to statements. Only this package and its rooms know
 * Jena.
 */
@NullMarked
package org.titledex.input;

import org.jspecify.annotations.NullMarked;
