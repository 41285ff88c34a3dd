/** Follows a test's crack: its readings, growth rates, Paris fit and critical length. */
@NullMarked
package io.beachmark.fold.crack;

import org.jspecify.annotations.NullMarked;
