/** The other forms by which words are found: stems, spellings, compounds and romanizations. */
@NullMarked
package org.titledex.text.forms;

import org.jspecify.annotations.NullMarked;
