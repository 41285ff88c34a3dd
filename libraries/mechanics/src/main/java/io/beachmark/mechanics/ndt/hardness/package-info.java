/** Hardness traverses across a weld, and carbon equivalents. */
@NullMarked
package io.beachmark.mechanics.ndt.hardness;

import org.jspecify.annotations.NullMarked;
