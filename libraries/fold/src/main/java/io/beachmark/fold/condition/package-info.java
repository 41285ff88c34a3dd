/** Watches temperature, frequency, stiffness and force for signs of failure. */
@NullMarked
package io.beachmark.fold.condition;

import org.jspecify.annotations.NullMarked;
