/** Fatigue crack growth: stress intensity, growth rates and growth laws. */
@NullMarked
package io.beachmark.mechanics.crack;

import org.jspecify.annotations.NullMarked;
