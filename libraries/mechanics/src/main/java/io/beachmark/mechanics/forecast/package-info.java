/** When a growing crack will fail its specimen, learnt from its own readings and its siblings. */
@NullMarked
package io.beachmark.mechanics.forecast;

import org.jspecify.annotations.NullMarked;
