/** Calls to the nodes of a cluster, over HTTP. */
@NullMarked
package org.titledex.engine.solr.client;

import org.jspecify.annotations.NullMarked;
