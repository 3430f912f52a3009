/** How documents and conditions are written for Solr. */
@NullMarked
package org.titledex.engine.solr.layout;

import org.jspecify.annotations.NullMarked;
