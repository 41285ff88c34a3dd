/** Regression and intervals that the formulas of several subjects share. */
@NullMarked
package io.beachmark.mechanics.statistics;

import org.jspecify.annotations.NullMarked;
