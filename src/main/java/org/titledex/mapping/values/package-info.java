/** What every reader needs of a resource: its text, its concepts, its agents and its family. */
@NullMarked
package org.titledex.mapping.values;

import org.jspecify.annotations.NullMarked;
