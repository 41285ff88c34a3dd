/** The routes that a service makes of the calculators' declarations. */
@NullMarked
package io.beachmark.kit.calculators;

import org.jspecify.annotations.NullMarked;
