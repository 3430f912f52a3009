/** The routes: what each address is asked, and what it answers. */
@NullMarked
package org.titledex.http.api;

import org.jspecify.annotations.NullMarked;
