/** Comparisons within a campaign: predicted against tested lives, and series against each other. */
@NullMarked
package io.beachmark.mechanics.comparison;

import org.jspecify.annotations.NullMarked;
