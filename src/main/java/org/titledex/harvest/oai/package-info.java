/** One request to an OAI-PMH repository and its reply, over a network that fails. */
@NullMarked
package org.titledex.harvest.oai;

import org.jspecify.annotations.NullMarked;
