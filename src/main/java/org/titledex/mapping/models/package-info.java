/** One reader for each model. */
@NullMarked
package org.titledex.mapping.models;

import org.jspecify.annotations.NullMarked;
