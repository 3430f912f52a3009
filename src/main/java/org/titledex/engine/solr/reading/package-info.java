/** Answers the questions of a snapshot, in as few calls as it can. */
@NullMarked
package org.titledex.engine.solr.reading;

import org.jspecify.annotations.NullMarked;
