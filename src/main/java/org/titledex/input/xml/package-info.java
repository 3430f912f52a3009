/** XML read safely, and RDF/XML. */
@NullMarked
package org.titledex.input.xml;

import org.jspecify.annotations.NullMarked;
