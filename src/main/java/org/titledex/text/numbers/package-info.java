/** Numbers written in words, roman numerals or Chinese characters. */
@NullMarked
package org.titledex.text.numbers;

import org.jspecify.annotations.NullMarked;
