/** A page for each calculator, made from its declaration. */
@NullMarked
package io.beachmark.reporting.calculators;

import org.jspecify.annotations.NullMarked;
