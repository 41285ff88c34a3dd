/** Stress, ΔK and ΔJ in solid and welded bars under bending with torsion. */
@NullMarked
package io.beachmark.mechanics.mixedmode;

import org.jspecify.annotations.NullMarked;
