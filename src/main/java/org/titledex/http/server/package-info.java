/** Listening, lanes, limits and metrics: all that does not depend on what a route does. */
@NullMarked
package org.titledex.http.server;

import org.jspecify.annotations.NullMarked;
