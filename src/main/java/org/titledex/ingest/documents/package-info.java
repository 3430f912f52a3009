/** Descriptions to documents, and what a run counts on the way. */
@NullMarked
package org.titledex.ingest.documents;

import org.jspecify.annotations.NullMarked;
