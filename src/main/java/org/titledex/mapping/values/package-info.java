/** What every reader needs of any resource: its texts, names, concepts, languages and dates. */
@NullMarked
package org.titledex.mapping.values;

import org.jspecify.annotations.NullMarked;
