package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.calculator.Describe;

/** Whether the material at a crack tip is free to contract through the thickness. */
public enum StressState {
    @Describe(value = "Plane stress", help = "Thin sections.")
    PLANE_STRESS,
    @Describe(value = "Plane strain", help = "Thick sections.")
    PLANE_STRAIN
}
