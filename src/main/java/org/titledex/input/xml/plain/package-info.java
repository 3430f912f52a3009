/** The fast path for RDF/XML with nothing odd in it. */
@NullMarked
package org.titledex.input.xml.plain;

import org.jspecify.annotations.NullMarked;
