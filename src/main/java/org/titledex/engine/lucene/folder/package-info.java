/** The files of an index: their layout, commits, locks and backups. */
@NullMarked
package org.titledex.engine.lucene.folder;

import org.jspecify.annotations.NullMarked;
