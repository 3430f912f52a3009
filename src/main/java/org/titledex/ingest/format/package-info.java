/** How an index moves on: rebuilding under new rules, migration, and what neither can recover. */
@NullMarked
package org.titledex.ingest.format;

import org.jspecify.annotations.NullMarked;
