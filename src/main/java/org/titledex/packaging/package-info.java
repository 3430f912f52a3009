/**
 * Run by the build, and left out of the jars. The other files of the packages are in packaging/.
 */
@NullMarked
package org.titledex.packaging;

import org.jspecify.annotations.NullMarked;
