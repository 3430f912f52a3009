/** Keeps an index up to date with an OAI-PMH repository: what to ask for, and where it got to. */
@NullMarked
package org.titledex.harvest;

import org.jspecify.annotations.NullMarked;
