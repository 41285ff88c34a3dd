/** Crack growth laws: their rates, their fits and the lives that they give. */
@NullMarked
package io.beachmark.mechanics.laws;

import org.jspecify.annotations.NullMarked;
