/** S-N curves, mean stress corrections and linear damage sums. */
@NullMarked
package io.beachmark.mechanics.damage;

import org.jspecify.annotations.NullMarked;
