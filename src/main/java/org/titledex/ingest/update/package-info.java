/** A change to an index that has documents: what it replaces, and what must be read again. */
@NullMarked
package org.titledex.ingest.update;

import org.jspecify.annotations.NullMarked;
