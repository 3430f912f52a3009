/** One reader for each model that has a shape of its own. */
@NullMarked
package org.titledex.mapping.models;

import org.jspecify.annotations.NullMarked;
