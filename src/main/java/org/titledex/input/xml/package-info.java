/** RDF/XML, alone or in an envelope. */
@NullMarked
package org.titledex.input.xml;

import org.jspecify.annotations.NullMarked;
