/** Standards that MARC and RDF have in common. Knows no other package. */
@NullMarked
package org.titledex.standards;

import org.jspecify.annotations.NullMarked;
