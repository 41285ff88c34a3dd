/** Non-destructive testing of welds: the methods, their choice and the calculators. */
@NullMarked
package io.beachmark.mechanics.ndt;

import org.jspecify.annotations.NullMarked;
