/** What every formula shares: input checks and named warnings. The formulas are in subpackages. */
@NullMarked
package io.beachmark.mechanics;

import org.jspecify.annotations.NullMarked;
