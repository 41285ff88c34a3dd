/** Strength and fracture of welded, brazed and adhesive joints, and the fracture criteria. */
@NullMarked
package io.beachmark.mechanics.fracture;

import org.jspecify.annotations.NullMarked;
