/** Linear damage hypotheses side by side, and the block programmes that test them. */
@NullMarked
package io.beachmark.mechanics.hypotheses;

import org.jspecify.annotations.NullMarked;
