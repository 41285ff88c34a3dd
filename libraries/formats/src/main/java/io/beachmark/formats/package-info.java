/** Opens the files of testing machines and recorders as named channels of numbers. */
@NullMarked
package io.beachmark.formats;

import org.jspecify.annotations.NullMarked;
