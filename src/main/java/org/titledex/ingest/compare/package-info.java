/** What a description says, in the terms by which two versions of it are compared. */
@NullMarked
package org.titledex.ingest.compare;

import org.jspecify.annotations.NullMarked;
