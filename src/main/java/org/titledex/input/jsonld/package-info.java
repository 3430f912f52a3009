/** JSON-LD and JSON Lines, with contexts that are never fetched. */
@NullMarked
package org.titledex.input.jsonld;

import org.jspecify.annotations.NullMarked;
