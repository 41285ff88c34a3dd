/** The calculators' routes. */
@NullMarked
package io.beachmark.analysis.calculators;

import org.jspecify.annotations.NullMarked;
